package io.hotspots.io.internal.file;

import io.hotspots.io.InputException;
import java.util.Locale;
import java.util.regex.Pattern;

/** The refusal of a file that is not read, with the way to a table for the usual kinds. */
final class ForeignFormat {
    /** The start of markup or of a PDF document, neither of which has a zero byte. */
    private static final Pattern START =
            Pattern.compile("(?i)[^ -~]{0,3}\\s*(<(\\?xml|!|html|table|[\\w:]+( [\\w:]+=[^>]*)?>\\s*<)|%PDF-)");

    private ForeignFormat() {}

    static boolean isDocument(InputFile file) {
        return START.matcher(file.head()).lookingAt();
    }

    static InputException refusal(InputFile file) {
        String cure =
                switch (file.name()
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("\\.gz$", "")
                        .replaceFirst(".*\\.", "")) {
                    case "sav", "zsav", "dta", "sas7bdat", "xpt" ->
                        "export it as CSV from SPSS, Stata or SAS, or with R's haven and write.csv";
                    case "rds", "rda", "rdata" -> "load it in R, and use write.csv";
                    case "xls", "xlsx", "xlsb", "ods", "html", "htm" ->
                        "open it in a spreadsheet, and save it as xlsx or CSV, without a password";
                    case "xml" -> "turn its records into rows, as with pandas.read_xml, and save them as CSV";
                    case "parquet", "feather", "arrow" -> "load it with pandas, and use to_csv";
                    case "tar", "tgz", "bz2", "xz", "7z", "rar", "zst" ->
                        "unpack it, and name the folder or file that comes out";
                    default ->
                        "export its table as CSV"
                                + (isDocument(file)
                                        ? ""
                                        : " or, if it is UTF-16 text without a byte-order mark, give --encoding UTF-16LE");
                };
        return new InputException(file.label() + " is not a CSV, TSV, xlsx, JSON or zip file"
                + (file.head().contains("\0") ? ", as it holds zero bytes; " : "; ") + cure);
    }
}

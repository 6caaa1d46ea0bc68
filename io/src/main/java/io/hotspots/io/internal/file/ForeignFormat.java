package io.hotspots.io.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.hotspots.io.InputException;
import io.hotspots.io.internal.options.ReadingContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Kinds of file that are not read. Each is named for what it is, with the way to a table. */
final class ForeignFormat extends TableFormat {
    private static final String BLANKS = "(?:\u00ef\u00bb\u00bf|\u00ff\u00fe|\u00fe\u00ff)?\\s*";
    private static final String UNPACK = "unpack it, and name the folder or file that comes out";
    private static final String EXPORT = "export its table as CSV";

    /** A kind, known by its first bytes read as Latin-1, without zeros. */
    private record Kind(Pattern start, String name, String cure) {
        Kind(String start, String name, String cure) {
            this(Pattern.compile(start, Pattern.DOTALL), name, cure);
        }
    }

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    BLANKS + "(\\[\\s*)*(\\{\\s*(\"[^\"]*\"\\s*:|})|(?<=\\[\\s{0,20})(]\\s*$|\\[))",
                    "a JSON file",
                    "turn its records into rows, as with pandas.json_normalize or R's jsonlite::fromJSON, and save them as CSV"),
            new Kind(
                    "<stata_dta>|[q-s][\\x01\\x02]\\x01",
                    "a Stata file",
                    "use export delimited, or R's haven::read_dta and write.csv"),
            new Kind(
                    BLANKS + "(?i)<(!doctype html|html|table)",
                    "an HTML page",
                    "open it in a spreadsheet, and save it as CSV"),
            new Kind(
                    BLANKS + "<(\\?xml|!DOCTYPE|!--|[\\w:]+( [\\w:]+=[^>]*)?>\\s*<)",
                    "an XML file",
                    "turn its records into rows, as with pandas.read_xml, and save them as CSV; Apple Health's then read as a tidy table"),
            new Kind(
                    "\\$FL[23]", "an SPSS file", "use Save As with the type CSV, or R's haven::read_sav and write.csv"),
            new Kind(
                    "\u00c2\u00ea\u0081`|HEADER RECORD\\*{7}",
                    "a SAS file", "use PROC EXPORT, or R's haven and write.csv"),
            new Kind("RD[XA][23]\n|X\n[\\x02\\x03]", "an R data file", "load it in R, and use write.csv"),
            new Kind(
                    "\u00d0\u00cf\\x11\u00e0",
                    "an old Excel workbook (xls) or one with a password",
                    "save it as xlsx or CSV, without a password"),
            new Kind("PAR1\\x15", "a Parquet file", "use pandas.read_parquet and to_csv"),
            new Kind("ARROW1", "an Arrow (Feather) file", "use pandas.read_feather and to_csv"),
            new Kind("SQLite format 3", "an SQLite database", EXPORT),
            new Kind("MATLAB \\d|\u0089HDF", "a MATLAB or HDF5 file", EXPORT),
            new Kind("%PDF-", "a PDF document", "ask for the data as CSV"),
            new Kind("[\\x0c\\x0e].{2,7}\\.FIT", "a FIT activity file", "export the daily summaries as CSV"),
            new Kind(
                    "PK\\x03\\x04.{0,40}mimetypeapplication/vnd.oasis",
                    "an OpenDocument file",
                    "save it as xlsx or CSV"),
            new Kind(
                    "BZh\\d1AY|\u00fd7zXZ|7z\u00bc\u00af|Rar!\\x1a|\\(\u00b5/\u00fd|[^\n]{0,160}ustar[ 0]",
                    "an archive",
                    UNPACK));

    @Override
    public boolean recognises(InputFile file) {
        return kind(file).isPresent();
    }

    @Override
    public List<CellGrid> grids(InputFile file, ReadingContext context) {
        Kind kind = kind(file).orElseThrow();
        throw refusal(file, kind.name, kind.cure);
    }

    /** The refusal of a zip file that is no workbook. */
    static InputException zip(InputFile file) {
        return refusal(file, "a zip archive, not an xlsx workbook", UNPACK);
    }

    private static InputException refusal(InputFile file, String kind, String cure) {
        return new InputException(
                file.label() + " is " + kind + ". Only CSV, TSV and xlsx files are read, plain or as .gz; " + cure);
    }

    private static Optional<Kind> kind(InputFile file) {
        String head = new String(file.head(), ISO_8859_1);
        String text = head.replace("\0", "");
        return KINDS.stream()
                .filter(kind -> kind.start.matcher(text).lookingAt())
                // "mustard" in a first line does not make a tar file.
                .filter(kind -> !kind.cure.equals(UNPACK) || !text.contains("ustar") || head.contains("\0"))
                .findFirst();
    }
}

package io.hotspots.report.internal.output;

import io.hotspots.report.internal.files.OutputFolder;
import java.io.IOException;
import java.util.List;

/**
 * What a command has to write, from which {@link Delivery} makes every output.
 *
 * @param <P> one person's result
 * @param <C> the cohort's
 */
public interface Results<P, C> {
    /** Whether a person is among those whose results are written. */
    boolean shows(P person);

    /** The keys of the JSON that come before the participants. */
    Record head();

    /** One of the JSON's participants. */
    Record row(P person);

    /** The keys that come after them. */
    Record tail(C cohort);

    /** The CSV files of a folder of results. */
    List<ResultTable<P, C>> tables();

    /** The tables that a reader finds in the JSON, or that have a writer of their own. */
    List<ResultTable.Description> otherTables(C cohort);

    /** The one table that {@code --format csv} prints. */
    ResultTable<P, C> findings();

    TextContent<P, C> text();

    /** The writers of a folder's remaining files. */
    List<ResultWriter<P, C>> otherFiles(OutputFolder folder) throws IOException;

    /** The resolved recipe, as YAML. */
    String recipe();
}

package io.hotspots.meanvar.internal.mosum;

import io.hotspots.api.Arguments;
import io.hotspots.api.Detector;
import io.hotspots.api.Term;
import io.hotspots.meanvar.internal.kernel.TermLayout;
import java.util.List;
import java.util.Optional;

/** The moving-sum detector for any list of terms: classical MOSUM, Joint-MOSUM and Bi-MOSUM are special cases. */
public final class Mosum implements Detector {
    @Override
    public String name() {
        return "mosum";
    }

    @Override
    public String description() {
        return "The Mahalanobis distance between the features of the windows before and after each day.";
    }

    @Override
    public Optional<String> method(Arguments arguments) {
        return Optional.of(
                "Changes were sought by moving sums (MOSUM), as peaks of the Mahalanobis distance between the windows before and after each day.");
    }

    @Override
    public boolean takesFeatures() {
        return true;
    }

    @Override
    public Scan scan(List<String> series, List<Term> terms, Arguments arguments) {
        return new MosumScan(new TermLayout(terms));
    }
}

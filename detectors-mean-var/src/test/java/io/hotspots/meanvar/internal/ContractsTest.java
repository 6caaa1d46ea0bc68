package io.hotspots.meanvar.internal;

import io.hotspots.api.Detector;
import io.hotspots.api.Feature;
import io.hotspots.api.RecordTest;
import io.hotspots.api.Term;
import io.hotspots.meanvar.internal.likelihood.Likelihood;
import io.hotspots.meanvar.internal.mosum.Mean;
import io.hotspots.meanvar.internal.mosum.Mosum;
import io.hotspots.meanvar.internal.mosum.Variance;
import io.hotspots.meanvar.internal.record.LikelihoodRatio;
import io.hotspots.testkit.DetectorContract;
import io.hotspots.testkit.FeatureContract;
import io.hotspots.testkit.RecordTestContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class MeanContract extends FeatureContract {
        @Override
        protected Feature plugin() {
            return new Mean();
        }
    }

    @Nested
    class VarianceContract extends FeatureContract {
        @Override
        protected Feature plugin() {
            return new Variance();
        }
    }

    @Nested
    class LikelihoodContract extends DetectorContract {
        @Override
        protected Detector plugin() {
            return new Likelihood();
        }
    }

    @Nested
    class LikelihoodRatioContract extends RecordTestContract {
        @Override
        protected RecordTest plugin() {
            return new LikelihoodRatio();
        }
    }

    @Nested
    class MosumContract extends DetectorContract {
        @Override
        protected Detector plugin() {
            return new Mosum();
        }
    }

    @Nested
    class MosumAcrossSeries extends MosumContract {
        @Override
        protected List<String> series() {
            return List.of("y", "x");
        }

        @Override
        protected List<Term> terms() {
            return Scans.terms("y.mean+y.variance+x.variance");
        }
    }
}

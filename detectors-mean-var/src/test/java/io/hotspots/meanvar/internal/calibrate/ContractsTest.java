package io.hotspots.meanvar.internal.calibrate;

import io.hotspots.api.ThresholdCalibrator;
import io.hotspots.testkit.CalibratorContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class RandomWalkContract extends CalibratorContract {
        @Override
        protected ThresholdCalibrator plugin() {
            return new RandomWalk();
        }
    }

    @Nested
    class AsymptoticContract extends CalibratorContract {
        @Override
        protected ThresholdCalibrator plugin() {
            return new Asymptotic();
        }
    }

    @Nested
    class SurrogateContract extends CalibratorContract {
        @Override
        protected ThresholdCalibrator plugin() {
            return new Surrogate();
        }
    }

    @Nested
    class FixedContract extends CalibratorContract {
        @Override
        protected ThresholdCalibrator plugin() {
            return new Fixed();
        }

        @Override
        protected Map<String, String> arguments() {
            return Map.of("value", "3.5");
        }
    }
}

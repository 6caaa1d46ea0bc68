package io.hotspots.preprocess.internal;

import io.hotspots.api.Preprocessor;
import io.hotspots.testkit.PreprocessorContract;
import java.util.Map;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class LikertContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new Likert();
        }
    }

    @Nested
    class NormalScoresContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new NormalScores();
        }
    }

    @Nested
    class PrewhitenContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new Prewhiten();
        }
    }

    @Nested
    class InterpolateContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new Interpolate();
        }
    }

    @Nested
    class LogContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new Log();
        }
    }

    @Nested
    class WeekdayContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new Weekday();
        }
    }

    @Nested
    class TwoSpamHContract extends PreprocessorContract {
        @Override
        protected Preprocessor plugin() {
            return new TwoSpamH();
        }

        @Override
        protected Map<String, String> arguments() {
            return Map.of("use", "a+b", "activity", "c");
        }
    }
}

package dev.eciton.tasks.test.internal.format;

import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Output;
import dev.eciton.tasks.test.internal.result.Problem;
import dev.eciton.tasks.test.runner.Outcome;
import java.io.IOException;
import java.io.Writer;
import java.text.NumberFormat;
import java.util.Locale;

/** The text formats of {@code <junit>}. Each has a first line, which a console shows before the class runs. */
public enum TextReport implements Format {
    PLAIN {
        @Override
        public void writeRest(ClassResult result, Writer out) throws IOException {
            out.write(counts(result) + NEWLINE);
            writeOutput(result, out);
            out.write(NEWLINE);
            for (Case each : result.cases()) {
                String line = "Testcase: " + each.name() + " took " + seconds(each.millis()) + " sec" + NEWLINE;
                out.write(line);
                for (Problem problem : each.problems()) {
                    out.write(problem.outcome().isBad() ? describe(problem) : "\t" + describe(problem));
                }
                if (each.hasStarted() && each.has(Outcome.ASSUMED)) {
                    out.write(line);
                }
            }
            for (Problem problem : result.problems()) {
                out.write(describe(problem));
            }
        }
    },
    BRIEF {
        @Override
        public void writeRest(ClassResult result, Writer out) throws IOException {
            out.write(counts(result) + NEWLINE + NEWLINE);
            writeOutput(result, out);
            for (Case each : result.cases()) {
                for (Problem problem : each.problems()) {
                    out.write("Testcase: " + each.label() + ":" + describe(problem)
                            + (problem.outcome().isBad() ? NEWLINE : ""));
                }
            }
            for (Problem problem : result.problems()) {
                out.write("Null Test: " + describe(problem) + NEWLINE);
            }
        }
    },
    SUMMARY {
        @Override
        public void writeRest(ClassResult result, Writer out) throws IOException {
            out.write(counts(result) + NEWLINE);
        }
    },
    SUMMARY_WITH_OUTPUT {
        @Override
        public void writeRest(ClassResult result, Writer out) throws IOException {
            SUMMARY.writeRest(result, out);
            writeSummaryOutput(result, out);
        }
    };

    static final String NEWLINE = System.lineSeparator();
    static final String OUTPUT_RULE = "------------- Standard Output ---------------";
    static final String END_RULE = "------------- ---------------- ---------------";
    private static final String ERROR_RULE = "------------- Standard Error -----------------";

    public boolean isSummary() {
        return this == SUMMARY || this == SUMMARY_WITH_OUTPUT;
    }

    public String firstLine(String className) {
        return (isSummary() ? "Running " : "Testsuite: ") + className;
    }

    public abstract void writeRest(ClassResult result, Writer out) throws IOException;

    @Override
    public void write(ClassResult result, Writer out) throws IOException {
        out.write(firstLine(result.name()) + NEWLINE);
        writeRest(result, out);
    }

    public static String counts(ClassResult result) {
        return "Tests run: " + result.run() + ", Failures: " + result.count(Outcome.FAILURE) + ", Errors: "
                + result.count(Outcome.ERROR) + ", Skipped: " + result.skipped() + ", Time elapsed: "
                + seconds(result.millis()) + " sec";
    }

    public static String seconds(long millis) {
        return NumberFormat.getInstance(Locale.getDefault(Locale.Category.FORMAT))
                .format(millis / 1000.0);
    }

    public static void writeSummaryOutput(ClassResult result, Writer out) throws IOException {
        writeSection("Output:", result.out(), "", out);
        writeSection("Error: ", result.err(), "", out);
    }

    private static void writeOutput(ClassResult result, Writer out) throws IOException {
        writeSection(OUTPUT_RULE, result.out(), END_RULE, out);
        writeSection(ERROR_RULE, result.err(), END_RULE, out);
    }

    static void writeSection(String head, Output output, String foot, Writer out) throws IOException {
        if (!output.isEmpty()) {
            out.write(head + NEWLINE);
            output.writeTo(out);
            out.write(foot + NEWLINE);
        }
    }

    private static String describe(Problem problem) {
        if (!problem.outcome().isBad()) {
            return "SKIPPED" + (problem.message() == null ? "" : ": " + problem.message()) + NEWLINE;
        }
        return (problem.outcome() == Outcome.FAILURE ? "\tFAILED" : "\tCaused an ERROR")
                + NEWLINE
                + problem.message()
                + NEWLINE
                + problem.trace()
                + NEWLINE;
    }
}

package dev.eciton.itests.differential;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rules that expand to random text. A rule is its name and a colon, then one indented line for each alternative; a line
 * that is indented further continues the one before. In an alternative, {@code {{name}}} stands for a rule,
 * {@code ((a|b))} for one of several texts, and {@code [[a]]} for a text that is mostly left out.
 */
final class Grammar {
    private static final Pattern RULE = Pattern.compile("\\{\\{([a-z-]+)}}");
    private static final Pattern CHOICE = Pattern.compile("\\(\\(((?:(?!\\(\\().)*?)\\)\\)");
    private static final Pattern OPTION = Pattern.compile("\\[\\[(.*?)]]");
    private static final int OPTION_PERCENT = 25;

    private final Map<String, List<String>> rules = new HashMap<>();

    /** Reads the rules of some resources of this package. */
    Grammar(String... resources) throws IOException {
        for (String resource : resources) {
            try (InputStream in = Grammar.class.getResourceAsStream(resource)) {
                read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }

    private void read(String text) {
        List<String> alternatives = null;
        for (String line : text.lines().toList()) {
            if (line.startsWith("    ")) {
                alternatives.add(alternatives.remove(alternatives.size() - 1) + " " + line.strip());
            } else if (line.startsWith("  ")) {
                alternatives.add(line.strip());
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                alternatives = rules.computeIfAbsent(line.substring(0, line.indexOf(':')), name -> new ArrayList<>());
            }
        }
    }

    String expand(String rule, RandomGenerator random) {
        List<String> alternatives = rules.get(rule);
        if (alternatives == null) {
            throw new IllegalArgumentException("There is no rule \"" + rule + "\" among " + rules.keySet());
        }
        String text = OPTION.matcher(alternatives.get(random.nextInt(alternatives.size())))
                .replaceAll(option -> random.nextInt(100) < OPTION_PERCENT ? "$1" : "");
        while (CHOICE.matcher(text).find()) {
            text = CHOICE.matcher(text).replaceAll(choice -> {
                String[] texts = choice.group(1).split("\\|", -1);
                return Matcher.quoteReplacement(texts[random.nextInt(texts.length)]);
            });
        }
        return RULE.matcher(text).replaceAll(name -> Matcher.quoteReplacement(expand(name.group(1), random)));
    }
}

package org.roishape.glm.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.roishape.task.InputException;

/**
 * Reads a contrast. Names are matched against the known conditions, longest first, so they may hold spaces, hyphens
 * and digits without quotes.
 *
 * <pre>
 * sum     = [sign] term {sign term}
 * term    = [number ["/" number] "*" | number] operand {("*" | "/") number}
 * operand = name | quoted name | "(" sum ")"
 * </pre>
 */
final class ContrastParser {
    private static final int MAX_LENGTH = 10_000;
    private static final int MAX_DEPTH = 20;
    private static final int SHOWN = 60;
    private static final String MINUS = "-\u2212\u2013";
    private static final String NUMBER = "((?:[0-9]++\\.?+[0-9]*+|\\.[0-9]++)(?:[eE][+-]?+[0-9]++)?+)";
    private static final Pattern PLAIN_NUMBER = Pattern.compile(NUMBER);
    private static final Pattern FACTOR = Pattern.compile(NUMBER + "\\h*+(?:/\\h*+" + NUMBER + "\\h*+)?+\\*");

    private final String text;
    private final List<String> conditions;
    private int at;

    ContrastParser(String text, List<String> conditions) {
        this.text = text;
        this.conditions = conditions;
    }

    double[] parse() {
        if (text.length() > MAX_LENGTH) {
            throw fault("is longer than " + MAX_LENGTH + " characters");
        }
        double[] weights = sum(0);
        if (at < text.length()) {
            throw fault("needs + or - before '" + shorten(text.substring(at)) + "'");
        }
        double largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
        if (largest < 1e-9) {
            throw fault("gives every condition a weight of 0");
        }
        if (!(largest < 1e9)) {
            throw fault("has a weight that is too large, or divides by 0");
        }
        return weights;
    }

    private double[] sum(int depth) {
        if (depth > MAX_DEPTH) {
            throw fault("nests more than " + MAX_DEPTH + " brackets");
        }
        double[] total = new double[conditions.size()];
        skipSpaces();
        // A condition may itself start with a sign, as the level -1 does.
        double sign = nameHere() >= 0 ? 0 : sign();
        for (sign = sign == 0 ? 1 : sign; sign != 0; sign = sign()) {
            double[] term = term(depth);
            for (int c = 0; c < total.length; c++) {
                total[c] += sign * term[c];
            }
        }
        return total;
    }

    /** 0 if no sign follows. */
    private double sign() {
        return take("+") ? 1 : take(MINUS) ? -1 : 0;
    }

    private double[] term(int depth) {
        double factor = leadingFactor();
        double[] weights = operand(depth);
        while (true) {
            if (take("*")) {
                factor *= number();
            } else if (take("/")) {
                factor /= number();
            } else {
                break;
            }
        }
        for (int c = 0; c < weights.length; c++) {
            weights[c] *= factor;
        }
        return weights;
    }

    private double leadingFactor() {
        skipSpaces();
        Matcher starred = here(FACTOR);
        if (starred.lookingAt()) {
            at = starred.end();
            String divisor = starred.group(2);
            return Double.parseDouble(starred.group(1)) / (divisor == null ? 1 : Double.parseDouble(divisor));
        }
        Matcher bare = here(PLAIN_NUMBER);
        // Without a star, a space or bracket must follow: 2back is a mistyped name, not twice "back".
        if (nameHere() < 0 && bare.lookingAt() && text.substring(bare.end()).matches("(?s)\\h++[^-+*/)].*+|\\(.*+")) {
            return number();
        }
        return 1;
    }

    private double[] operand(int depth) {
        skipSpaces();
        int condition = nameHere();
        if (condition >= 0) {
            at += conditions.get(condition).length();
        } else if (take("(")) {
            double[] inner = sum(depth + 1);
            if (!take(")")) {
                throw fault("has a bracket that is not closed");
            }
            return inner;
        } else if (take("\"'`")) {
            int end = text.indexOf(text.charAt(at - 1), at);
            if (end < 0) {
                throw fault("has a quote that is not closed");
            }
            condition = conditions.indexOf(text.substring(at, end));
            if (condition < 0) {
                throw unknown();
            }
            at = end + 1;
        } else {
            throw unknown();
        }
        double[] weights = new double[conditions.size()];
        weights[condition] = 1;
        return weights;
    }

    /** The longest condition that stands here, or -1. Letter case matters only to tell two apart. */
    private int nameHere() {
        int[] found = IntStream.range(0, conditions.size())
                .filter(c -> standsHere(conditions.get(c)))
                .toArray();
        int longest =
                Arrays.stream(found).map(c -> conditions.get(c).length()).max().orElse(0);
        int[] best = Arrays.stream(found)
                .filter(c -> conditions.get(c).length() == longest)
                .toArray();
        return Arrays.stream(best)
                .filter(c -> best.length == 1 || text.startsWith(conditions.get(c), at))
                .findFirst()
                .orElse(-1);
    }

    private boolean standsHere(String name) {
        int end = at + name.length();
        return !name.isEmpty()
                && text.regionMatches(true, at, name, 0, name.length())
                && (end == text.length() || isSpace(end) || ("+*/)" + MINUS).indexOf(text.charAt(end)) >= 0);
    }

    private double number() {
        skipSpaces();
        Matcher matcher = here(PLAIN_NUMBER);
        if (!matcher.lookingAt()) {
            throw fault("multiplies or divides by something that is not a number");
        }
        at = matcher.end();
        return Double.parseDouble(matcher.group());
    }

    private Matcher here(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    private boolean take(String anyOf) {
        skipSpaces();
        boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (at < text.length() && isSpace(at)) {
            at++;
        }
    }

    private boolean isSpace(int index) {
        return Character.isWhitespace(text.charAt(index)) || Character.isSpaceChar(text.charAt(index));
    }

    private InputException unknown() {
        return fault(
                at == text.length()
                        ? "ends where a condition should follow"
                        : "has no condition of this run at '" + shorten(text.substring(at)) + "'");
    }

    private InputException fault(String cause) {
        List<String> names =
                conditions.stream().limit(30).map(ContrastParser::shorten).toList();
        return new InputException("The contrast '" + shorten(text) + "' " + cause
                + ". Write it like a - b or 0.5*a + 0.5*b - c, with the conditions: " + String.join(", ", names)
                + (names.size() < conditions.size() ? " and more." : "."));
    }

    private static String shorten(String any) {
        return (any.length() > SHOWN ? any.substring(0, SHOWN) + "..." : any).replaceAll("[\\p{Cntrl}\\v]", " ");
    }
}

package rfcheck.device.table.vocabulary;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import rfcheck.source.Fields;
import rfcheck.source.Node;
import rfcheck.source.Problems;

/** Finds the cues in a text by the bundled word lists. */
final class Vocabulary {
    static final Vocabulary BUNDLED = new Vocabulary();

    private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+");
    private static final int LONGEST_PHRASE = 5;
    private static final int SHORTEST_PART = 2;
    private static final int SHORTEST_MISSPELT = 4;
    private static final int LONGEST_WORD = 60;

    private final Map<String, Set<Cue>> phrases = new LinkedHashMap<>();
    private final Map<Character, List<String>> byInitial;
    private final Map<String, Cue> symbols = new HashMap<>();

    private Vocabulary() {
        Problems problems = new Problems();
        Fields file = Fields.of(WordFile.tree("headings.yaml"), "the headings", List.of("cues", "symbols"), problems);
        for (Node.Entry entry : file.entries("cues")) {
            for (Node item : ((Node.Sequence) entry.value()).items()) {
                String phrase = ((Node.Scalar) item).text().replace(" ", "").toLowerCase(Locale.ROOT);
                phrases.computeIfAbsent(phrase, key -> EnumSet.noneOf(Cue.class))
                        .add(cue(entry.key()));
            }
        }
        byInitial = phrases.keySet().stream().collect(Collectors.groupingBy(phrase -> phrase.charAt(0)));
        file.entries("symbols").forEach(entry -> symbols.put(entry.key(), cue(((Node.Scalar) entry.value()).text())));
        problems.throwIfAny();
    }

    Set<Cue> cues(String text) {
        List<String> tokens = TOKEN.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        Set<Cue> cues = EnumSet.noneOf(Cue.class);
        Set<Cue> bySymbol = EnumSet.noneOf(Cue.class);
        int at = 0;
        while (at < tokens.size()) {
            int length = phraseAt(tokens, at, cues);
            String token = tokens.get(at);
            if (length == 0 && symbols.containsKey(token)) {
                bySymbol.add(symbols.get(token));
            } else if (length == 0 && !Character.isDigit(token.charAt(0))) {
                cues.addAll(ofUnlisted(token));
            }
            at += Math.max(1, length);
        }
        if (cues.stream().noneMatch(Cue::isQuantity)) {
            cues.addAll(bySymbol);
        }
        return cues;
    }

    /**
     * Adds the cues of the longest run of tokens that spells a listed phrase, and returns the run's length. Spaces are
     * ignored, since wrapped headings lose and gain them.
     */
    private int phraseAt(List<String> tokens, int start, Set<Cue> cues) {
        for (int length = Math.min(LONGEST_PHRASE, tokens.size() - start); length > 0; length--) {
            Set<Cue> found = phrases.get(String.join("", tokens.subList(start, start + length)));
            if (found != null) {
                cues.addAll(found);
                return length;
            }
        }
        return 0;
    }

    private Set<Cue> ofUnlisted(String word) {
        if (word.length() > LONGEST_WORD) {
            return Set.of(Cue.UNKNOWN);
        }
        if (word.length() >= SHORTEST_MISSPELT) {
            for (String known : byInitial.getOrDefault(word.charAt(0), List.of())) {
                if (isMisspelt(word, known)) {
                    return phrases.getOrDefault(known, Set.of());
                }
            }
        }
        return ofJoined(word);
    }

    /** Returns the cues of a word made entirely of listed words, such as "antennagain"; otherwise {@code UNKNOWN}. */
    private Set<Cue> ofJoined(String word) {
        Map<Integer, Set<Cue>> upTo = new HashMap<>(Map.of(0, EnumSet.noneOf(Cue.class)));
        for (int start = 0; start < word.length(); start++) {
            Set<Cue> before = upTo.get(start);
            for (int end = start + SHORTEST_PART; before != null && end <= word.length(); end++) {
                Set<Cue> found = phrases.get(word.substring(start, end));
                if (found != null && !upTo.containsKey(end)) {
                    Set<Cue> both = EnumSet.copyOf(found);
                    both.addAll(before);
                    upTo.put(end, both);
                }
            }
        }
        return upTo.getOrDefault(word.length(), Set.of(Cue.UNKNOWN));
    }

    /** Allows two letters exchanged, and in a longer word one letter wrong, lost or added. */
    private static boolean isMisspelt(String word, String known) {
        int shorter = Math.min(word.length(), known.length());
        int head = 0;
        while (head < shorter && word.charAt(head) == known.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < shorter - head
                && word.charAt(word.length() - 1 - tail) == known.charAt(known.length() - 1 - tail)) {
            tail++;
        }
        int ofWord = word.length() - head - tail;
        int ofKnown = known.length() - head - tail;
        if (ofWord == 2 && ofKnown == 2) {
            return word.charAt(head) == known.charAt(head + 1) && word.charAt(head + 1) == known.charAt(head);
        }
        return ofWord <= 1 && ofKnown <= 1 && known.length() > SHORTEST_MISSPELT;
    }

    private static Cue cue(String key) {
        return Cue.valueOf(key.toUpperCase(Locale.ROOT));
    }
}

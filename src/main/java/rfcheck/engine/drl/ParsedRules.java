package rfcheck.engine.drl;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import rfcheck.engine.DrlRule;
import rfcheck.rulebook.RuleFile;

/** Parses each DRL file once, since editions and revisions share most of their files. Thread-safe. */
public final class ParsedRules {
    private static final Map<RuleFile, List<DrlRule>> PARSED = Collections.synchronizedMap(new WeakHashMap<>());

    private ParsedRules() {}

    /** As {@link DrlRule#in}. */
    public static List<DrlRule> in(RuleFile file) {
        return PARSED.computeIfAbsent(file, DrlRule::in);
    }
}

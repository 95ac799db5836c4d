package rfcheck.cli;

import picocli.CommandLine.Command;

/** {@code rfcheck rules}: the commands for those who keep the rulebook. */
@Command(
        name = "rules",
        description = "Browse, validate, test and start editions.",
        subcommands = {
            RulesListCommand.class,
            RulesShowCommand.class,
            RulesLintCommand.class,
            RulesTestCommand.class,
            RulesNewCommand.class,
            RulesLockCommand.class,
        })
final class RulesCommand {}

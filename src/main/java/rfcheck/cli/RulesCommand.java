package rfcheck.cli;

import picocli.CommandLine.Command;

/** {@code rfcheck rules}: the commands for those who keep the rulebook. */
@Command(
        name = "rules",
        description = "Browse, validate, test and start editions.",
        subcommands = {RulesTestCommand.class})
final class RulesCommand {}

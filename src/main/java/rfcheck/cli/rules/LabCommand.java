package rfcheck.cli.rules;

import picocli.CommandLine.Command;

/** {@code rfcheck lab}: the folder that holds what is the user's own. */
@Command(
        name = "lab",
        description = "Start a lab folder, for your identity, template, margin, confirmations and editions.",
        footer = {"  rfcheck lab init our-lab"},
        subcommands = LabInitCommand.class)
public final class LabCommand {}

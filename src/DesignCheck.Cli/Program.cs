using System.CommandLine;
using System.CommandLine.Help;
using DesignCheck.Cli.Commands;

namespace DesignCheck.Cli;

internal static class Program
{
    /// <summary>Runs a command line, and returns its exit code.</summary>
    public static int Run(string[] args, Terminal terminal)
    {
        var root = Commands(terminal);
        var parsed = root.Parse(
            args is [] ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            if (parsed.Errors.Count == 0)
                return parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Out,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
            foreach (var error in parsed.Errors)
                terminal.Say($"designcheck: {error.Message}");
            var names = parsed
                .CommandResult.Command.Subcommands.Select(each => each.Name)
                .Concat(parsed.CommandResult.Command.Options.Select(each => each.Name));
            terminal.Say(
                $"{string.Concat(parsed.UnmatchedTokens.Take(1).Select(token => Formulas.Spelling.Suggest(token, names)))} Add --help for usage and examples.".Trim()
            );
        }
        catch (Exception problem)
        {
            terminal.Say(
                "designcheck: "
                    + (problem is AggregateException many ? many.Flatten().InnerExceptions[0] : problem) switch
                    {
                        OperationCanceledException => "stopped. A run that had not finished was not stored.",
                        (Engine.DesignCheckException or IOException or UnauthorizedAccessException) and var known =>
                            known.Message,
                        var fault => $"this is a fault in DesignCheck ({fault.GetType().Name}: {fault.Message})",
                    }
            );
        }
        finally
        {
            terminal.Flush();
        }
        return Exit.Trouble;
    }

    public static RootCommand Commands(Terminal terminal)
    {
        Verb[] verbs =
        [
            new CheckCommand(),
            new ValidateCommand(),
            new ExplainCommand(),
            new ReportCommand(),
            new RunsCommand(),
            new ResultsCommand(),
            new HistoryCommand(),
            new DiffCommand(),
            new VerifyCommand(),
            new SizeCommand(),
            new InitCommand(),
            new NewCommand(),
            new SchemaCommand(),
            new RulesCommand(),
            new MaterialsCommand(),
            new SectionsCommand(),
            new ServeCommand(),
        ];
        var upkeep = new Command("db", "Upkeep of the database.");
        var root = new RootCommand(
            "Checks engineering components, described in YAML, against failure criteria and design codes."
        )
        {
            Session.DatabaseOption,
            Session.FormatOption,
        };
        foreach (
            var verb in verbs.Concat([
                new DbBackupCommand(),
                new DbRestoreCommand(),
                new DbPruneCommand(),
                new DbCheckCommand(),
            ])
        )
        {
            verb.SetAction(parsed => verb.Run(new Session(parsed, terminal, verb)));
            (verbs.Contains(verb) ? root : upkeep).Add(verb);
        }
        root.Add(upkeep);
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        root.Options.OfType<VersionOption>().Single().Action = new Printed(Engine.Library.Definitions.Version);
        return root;
    }

    private static int Main(string[] args)
    {
        using var terminal = Terminal.OfConsole();
        return Run(args, terminal);
    }

    private sealed class Printed(string text) : System.CommandLine.Invocation.SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine(text);
            return Exit.Done;
        }
    }

    private sealed class HelpWithExamples(HelpAction usual) : System.CommandLine.Invocation.SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            usual.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var examples =
                command is Verb verb ? verb.Examples
                : command is RootCommand ? ["init my-library", "check my-library", "explain floor-beam", "diff"]
                : command.Subcommands.OfType<Verb>().SelectMany(each => each.Examples);
            return new Printed(
                $"Examples:\n{string.Concat(examples.Select(example => $"  designcheck {example}\n"))}\n{Exit.Meaning}"
            ).Invoke(parseResult);
        }
    }
}

using System.Collections;
using System.Management.Automation.Language;

namespace RmssaTools.Cmdlets;

/// <summary>Completes node names from the network given to -Network.</summary>
public sealed class NodeCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');
        return LanguagePrimitives.TryConvertTo(fakeBoundParameters[nameof(Network)], out Network? network) && network is not null
            ? network.Nodes.Where(node => node.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                .Select(node => new CompletionResult(Quoted(node), node, CompletionResultType.ParameterValue, node))
            : [];
    }

    // Always quoted, so that no name is read as a number or as code.
    private static string Quoted(string node) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(node)}'";
}

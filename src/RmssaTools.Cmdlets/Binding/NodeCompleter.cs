using System.Collections;
using System.Management.Automation.Language;

namespace RmssaTools.Cmdlets;

/// <summary>Completes node names from the network given to -Network, or from that of -TrafficSet or -Plan.</summary>
public sealed class NodeCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters)
    {
        string typed = wordToComplete.Trim('\'', '"');
        TrafficSet? traffic = Bound<TrafficSet>(fakeBoundParameters) ?? Bound<Plan>(fakeBoundParameters)?.TrafficSet;
        return (Bound<Network>(fakeBoundParameters) ?? traffic?.Network) is Network network
            ? network.Nodes.Where(node => node.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
                .Select(node => new CompletionResult(Quoted(node), node, CompletionResultType.ParameterValue, node))
            : [];
    }

    private static T? Bound<T>(IDictionary parameters)
        where T : class => LanguagePrimitives.TryConvertTo(parameters[typeof(T).Name], out T? value) ? value : null;

    // Always quoted, so that no name is read as a number or as code.
    private static string Quoted(string node) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(node)}'";
}

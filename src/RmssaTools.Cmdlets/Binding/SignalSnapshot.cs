using System.Text;
using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Native;

namespace RmssaTools.Cmdlets;

/// <summary>A designed network's signal quality has no public property, so it travels through jobs and Export-Clixml as the text of a hidden one.</summary>
public static class SignalSnapshot
{
    /// <summary>As RmssaTools.Types.ps1xml names it.</summary>
    internal const string Property = "SignalJson";

    public static string? Of(PSObject network) =>
        network?.BaseObject is Network live && SignalDocument.Write(live) is Map signal ? DocumentWriter.OneLineJson(signal) : null;

    internal static ISignalSource? Read(string? json) =>
        json is null ? null : new SavedSignal(JsonParser.Parse(new InputFile("The deserialized network", Encoding.UTF8.GetBytes(json), _ => { })));
}

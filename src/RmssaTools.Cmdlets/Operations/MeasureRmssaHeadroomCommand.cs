using RmssaTools.Operations;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "RmssaHeadroom", DefaultParameterSetName = nameof(TrafficSet))]
[OutputType(typeof(Headroom))]
public sealed class MeasureRmssaHeadroomCommand : ForecastCmdlet
{
    private protected override void Process(TrafficSet set, SolveOptions options) =>
        WriteObject(Run($"Headroom of {set.Name}", options, job => HeadroomSearch.Of(set, job)));
}

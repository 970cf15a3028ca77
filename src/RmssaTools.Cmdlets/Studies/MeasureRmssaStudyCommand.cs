using RmssaTools.Studies;

namespace RmssaTools.Cmdlets;

[Cmdlet(VerbsDiagnostic.Measure, "RmssaStudy")]
[OutputType(typeof(StudyCell), typeof(StudyRun))]
public sealed class MeasureRmssaStudyCommand : RmssaCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [Alias("Path")]
    public string[] OutputPath { get; set; } = [];

    [Parameter]
    public SwitchParameter PerRun { get; set; }

    private protected override void Process() => Array.ForEach(OutputPath, path => Attempt(() => Measure(this.FullPath(path)), path));

    private void Measure(string folder)
    {
        List<(StudyCell Cell, List<StudyRun> Runs)> cells = Run(cancellation => StoredStudy.Read(folder, Warn, cancellation));
        if (cells.Sum(entry => entry.Cell.Missing) is int missing and > 0)
        {
            Warn(Invariant($"'{folder}' lacks {missing} of its {missing + cells.Sum(entry => entry.Cell.Runs)} runs."));
        }

        WriteObject(PerRun ? cells.SelectMany(entry => entry.Runs) : cells.Select(StudySettings (entry) => entry.Cell), enumerateCollection: true);
    }
}

using RmssaTools.Solver.Published;

namespace RmssaTools.Solver.Export;

/// <summary>The CPLEX LP format. It is streamed, because OR-Tools' exporter holds the whole text in one string and cannot be stopped.</summary>
internal static class LpWriter
{
    // Keeps lines under the 255 characters that the strictest readers take.
    private const int TermsPerLine = 5;

    public static void Write(TextWriter file, LinearModel model, IEnumerable<string> comments, CancellationToken cancellation)
    {
        string[] names = [.. model.Variables.Select(variable => variable.Name.ToString())];
        foreach (string comment in comments)
        {
            file.Write($"\\ {comment}\n");
        }

        file.Write($"Minimize\n objective: {string.Join(" + ", model.Objective.Select(variable => names[variable]))}\nSubject To\n");
        foreach (LinearModel.Row row in model.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            file.Write($" {row.Name}:");
            int written = 0;
            foreach ((int variable, int factor) in model.TermsOf(row))
            {
                file.Write(written > 0 && written % TermsPerLine == 0 ? "\n  " : " ");
                file.Write(factor < 0 ? "- " : "+ ");
                file.Write(Math.Abs(factor) == 1 ? names[variable] : Invariant($"{Math.Abs(factor)} {names[variable]}"));
                written++;
            }

            file.Write(Invariant($" {(row.IsEquation ? "=" : "<=")} {row.Limit}\n"));
        }

        Section("Bounds", binary: false, (variable, name) => Invariant($"{variable.Lower} <= {name} <= {variable.Upper}"));
        Section("Generals", binary: false, (_, name) => name);
        Section("Binaries", binary: true, (_, name) => name);
        file.Write("End\n");

        void Section(string title, bool binary, Func<LinearModel.Variable, string, string> line)
        {
            foreach ((int place, (int index, LinearModel.Variable variable)) in model.Variables.Index().Where(pair => pair.Item.IsBinary == binary).Index())
            {
                cancellation.ThrowIfCancellationRequested();
                file.Write($"{(place == 0 ? title + "\n" : "")} {line(variable, names[index])}\n");
            }
        }
    }
}

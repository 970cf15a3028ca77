using RmssaTools.Solver.Published;

namespace RmssaTools.Solver.Export;

/// <summary>The free MPS format. Every bound is stated, because readers disagree on an integer's default.</summary>
internal static class MpsWriter
{
    public static void Write(TextWriter file, LinearModel model, IEnumerable<string> comments, CancellationToken cancellation)
    {
        foreach (string comment in comments)
        {
            Line($"* {comment}");
        }

        // COIN-OR's reader takes fields by position unless the name is followed by FREE.
        Line($"NAME RmssaTools FREE\nROWS\n N objective");
        var rows = new string[model.Rows.Count];
        foreach ((int index, LinearModel.Row row) in model.Rows.Index())
        {
            Line($" {(row.IsEquation ? 'E' : 'L')} {rows[index] = row.Name.ToString()}");
        }

        Line($"COLUMNS\n MARKER 'MARKER' 'INTORG'");
        foreach ((int variable, List<(int Row, int Factor)> column) in Columns(model, cancellation).Index())
        {
            string name = model.Variables[variable].Name.ToString();
            bool minimized = model.Objective.Contains(variable);
            if (minimized || column.Count == 0)
            {
                Line($" {name} objective {(minimized ? 1 : 0)}");
            }

            column.ForEach(entry => Line($" {name} {rows[entry.Row]} {entry.Factor}"));
        }

        Line($" MARKER 'MARKER' 'INTEND'\nRHS");
        foreach ((int index, LinearModel.Row row) in model.Rows.Index().Where(pair => pair.Item.Limit != 0))
        {
            Line($" RHS {rows[index]} {row.Limit}");
        }

        Line($"BOUNDS");
        foreach (LinearModel.Variable variable in model.Variables)
        {
            if (variable.Lower != 0)
            {
                Line($" LO BOUND {variable.Name} {variable.Lower}");
            }

            Line($" UP BOUND {variable.Name} {variable.Upper}");
        }

        Line($"ENDATA");

        void Line(FormattableString text)
        {
            cancellation.ThrowIfCancellationRequested();
            file.Write(Invariant(text));
            file.Write('\n');
        }
    }

    private static List<(int Row, int Factor)>[] Columns(LinearModel model, CancellationToken cancellation)
    {
        List<(int Row, int Factor)>[] columns = [.. model.Variables.Select(_ => new List<(int, int)>())];
        foreach ((int index, LinearModel.Row row) in model.Rows.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            foreach ((int variable, int factor) in model.TermsOf(row))
            {
                columns[variable].Add((index, factor));
            }
        }

        return columns;
    }
}

using System.Globalization;

namespace RmssaTools.Formats.Reports;

/// <summary>How both kinds of report write figures and plain tables.</summary>
internal static class ReportText
{
    public const string None = "–";

    public static string Number(double? value, string format = "#,0.######") => value?.ToString(format, CultureInfo.InvariantCulture) ?? None;

    public static string Count(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    public static string Duration(double? seconds) => seconds switch
    {
        null => None,
        < 0.01 => Invariant($"{seconds * 1000:0.#} ms"),
        < 1 => Invariant($"{seconds * 1000:0} ms"),
        _ => Invariant($"{seconds:#,0.#} s"),
    };

    /// <summary>The first <paramref name="textColumns"/> columns are text, and the others are figures.</summary>
    public static Markup Table<T>(IEnumerable<T> rows, int textColumns, params (string Title, Func<T, string> Text)[] columns)
    {
        string Class(int column) => column < textColumns ? "" : "number";
        IEnumerable<Markup> headings = columns.Select((column, index) => Markup.Of($"""<th scope="col" class="{Class(index)}">{column.Title}</th>"""));
        IEnumerable<Markup> Cells(T row) => columns.Select((column, index) => Markup.Of($"""<td class="{Class(index)}">{column.Text(row)}</td>"""));
        IEnumerable<Markup> body = rows.Select(row => Markup.Of($"<tr>{Cells(row)}</tr>\n"));
        return $"""<div class="scroll"><table><thead><tr>{headings}</tr></thead><tbody>{body}</tbody></table></div>""";
    }
}

using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>SNDlib's native format: named sections in parentheses, with one record to a line.</summary>
internal sealed class SndlibNative(InputFile file)
{
    private readonly List<TableRow> nodes = [];
    private readonly List<TableRow> links = [];
    private readonly List<TableRow> demands = [];
    private string? unit;
    private bool hasPaths;

    public static Sndlib Read(InputFile file) => new SndlibNative(file).Read();

    private Sndlib Read()
    {
        string? section = null;
        int depth = 0;
        int number = 0;
        using var lines = new StringReader(file.Text);
        while (lines.ReadLine() is string line)
        {
            file.RequireAtMost(++number, Limits.FileRows, "lines");
            string[] words = line.Split('#', 2)[0].Replace("(", " ( ", StringComparison.Ordinal).Replace(")", " ) ", StringComparison.Ordinal)
                .Split((char[]?)null, Limits.FileColumns, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0 || words[0].StartsWith('?'))
            {
                continue;
            }

            if (depth == 0)
            {
                section = words is [_, "("] or [_, "(", ")"]
                    ? words[0]
                    : throw file.Error(number, $"an SNDlib section such as 'NODES (' is expected, not {CellText.Quote(line.Trim())}.");
            }
            else if (words is not [")"])
            {
                Take(section, words, number);
            }

            // META holds free text, whose parentheses need not match.
            bool text = section == "META" && depth > 0 && words.Length > 1;
            depth = Math.Max(0, depth + (text ? 0 : words.Count(word => word == "(") - words.Count(word => word == ")")));
        }

        return depth > 0
            ? throw file.Error(number, $"the file ends inside the {section} section.")
            : new(
                file,
                DocumentTable.For(file, "NODES", ["id", "longitude", "latitude"], nodes),
                DocumentTable.For(file, "LINKS", ["source", "target"], links),
                DocumentTable.For(file, "DEMANDS", ["id", "source", "target", "demandValue", "maxPathLength"], demands))
            { Unit = unit, HasAdmissiblePaths = hasPaths };
    }

    private void Take(string? section, string[] words, int line)
    {
        switch (section, words)
        {
            case ("META", ["unit", "=", string stated]):
                unit = stated;
                break;
            case ("NODES", [string id]):
                nodes.Add(new(line, [id]));
                break;
            case ("NODES", [string id, "(", string longitude, string latitude, ")"]):
                nodes.Add(new(line, [id, longitude.TrimEnd(','), latitude]));
                break;
            case ("LINKS", [_, "(", string source, string target, ")", ..]):
                links.Add(new(line, [source, target]));
                break;
            case ("DEMANDS", [string id, "(", string source, string target, ")", _, string value, string hops]):
                demands.Add(new(line, [id, source, target, value, hops]));
                break;
            case ("ADMISSIBLE_PATHS", _):
                hasPaths = true;
                break;
            case ("NODES" or "LINKS" or "DEMANDS", _):
                throw file.Error(line, $"{CellText.Quote(string.Join(' ', words))} is not a line of the {section} section.");
            case (not "META", _):
                throw file.Error(line, $"{section} is not a section of an SNDlib network.");
        }
    }
}

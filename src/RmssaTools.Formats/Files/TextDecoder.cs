using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Files;

/// <summary>Turns a file's bytes into text, by its byte-order mark, its XML declaration or what the bytes allow.</summary>
internal static partial class TextDecoder
{
    private const int WesternCodePage = 1252;
    private const int DeclarationBytes = 200;

    public static string Decode(InputFile file)
    {
        string text = Wide(file.Bytes) is var (encoding, skip) ? encoding.GetString(file.Bytes.AsSpan(skip)) : Narrow(file);
        text = text.TrimStart('\uFEFF');
        int nul = text.IndexOf('\0');
        return nul >= 0 ? throw file.Error(LineAt(text, nul), "there is a NUL character, so this is not a text file or an Excel workbook.")
            : string.IsNullOrWhiteSpace(text) ? throw file.Error("the file is empty.")
            : text;
    }

    public static int LineAt(string text, int index) => text.AsSpan(0, index).Count('\n') + 1;

    private static (Encoding, int)? Wide(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [> 0, 0, > 0, 0, ..] => (Encoding.Unicode, 0),
        [0, > 0, 0, > 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => null,
    };

    private static string Narrow(InputFile file)
    {
        byte[] bytes = file.Bytes;
        string asUtf8 = Encoding.UTF8.GetString(bytes);
        if (Utf8.IsValid(bytes) || bytes.Contains((byte)0))
        {
            return asUtf8;
        }

        if (Declared(bytes) is Encoding declared)
        {
            return declared.GetString(bytes);
        }

        int first = asUtf8.IndexOf('\uFFFD');
        if (asUtf8.Any(c => c is > '\u007F' and not '\uFFFD'))
        {
            throw file.Error(LineAt(asUtf8, first), "the text is neither UTF-8 nor Windows-1252 throughout. Save the file as UTF-8.");
        }

        // The bytes cannot say which code page they are in, so the user sees the guess.
        string text = CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!.GetString(bytes);
        int wordStart = text.LastIndexOfAny([',', ';', '\t', '\n', '\r', '"', ' '], first) + 1;
        string sample = string.Concat(text.Skip(wordStart).TakeWhile(c => c >= ' ' && c is not (',' or ';' or '"')));
        file.Warn($"the file is not UTF-8 and is read as Windows-1252, which gives {CellText.Quote(sample)}. If that is wrong, save it as UTF-8.");
        return text;
    }

    private static Encoding? Declared(byte[] bytes)
    {
        string name = Declaration().Match(Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, DeclarationBytes))).Groups[1].Value;
        return name.Equals("ISO-8859-1", StringComparison.OrdinalIgnoreCase) ? Encoding.Latin1 : CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")]
    private static partial Regex Declaration();
}

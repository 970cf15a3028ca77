using System.Security.Cryptography;
using System.Text;

namespace RmssaTools.Formats.Reports;

/// <summary>The frame of every report: one file that loads nothing, and whose policy lets only its own style and script run.</summary>
internal static class ReportPage
{
    /// <param name="title">The page's heading.</param>
    /// <param name="beside">Follows the heading.</param>
    /// <param name="content">The sections.</param>
    /// <param name="assets">Style sheets and scripts from Assets/. The scripts are joined in this order, and share one scope.</param>
    public static string Render(string title, Markup beside, Markup content, params string[] assets)
    {
        string Joined(string extension) => string.Join('\n', assets.Prepend("page.css").Where(name => Path.GetExtension(name) == extension).Select(Asset));
        (string style, string script) = (Joined(".css"), Joined(".js"));
        string policy = $"default-src 'none'; style-src {Hash(style)}; script-src {Hash(script)}; img-src data:; "
            + "base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'";
        return Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Markup.Trusted(policy)}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{title}</title>
            <style>{Markup.Trusted(style)}</style>
            </head>
            <body>
            <header><h1>{title}</h1>{beside}</header>
            <main>
            {content}
            </main>
            <footer>RmssaTools {typeof(ReportPage).Assembly.GetName().Version?.ToString(3)}. Slots and groups count from 0.</footer>
            <script type="module">{Markup.Trusted(script)}</script>
            </body>
            </html>

            """).ToString();
    }

    /// <summary>A browser hashes the text after it has turned every line end into a line feed.</summary>
    public static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(null, name));
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string Hash(string text) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";
}

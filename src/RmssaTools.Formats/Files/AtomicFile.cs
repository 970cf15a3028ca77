using System.Text;

namespace RmssaTools.Formats.Files;

/// <summary>Writes a file whole or not at all: a crash or an error leaves the old content in place.</summary>
internal static class AtomicFile
{
    /// <summary>Writes UTF-8 with no byte-order mark and with line feeds, on every platform.</summary>
    public static void Write(string path, Action<TextWriter> write) => WriteBytes(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void WriteBytes(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);
        if (file.DirectoryName == "/dev")
        {
            // A device such as /dev/null is written to, never replaced.
            WriteTo(new(path, FileMode.Open, FileAccess.Write), write);
            return;
        }

        // A symbolic link stays one.
        file = file.LinkTarget is null ? file : new(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        if (file.Exists && file.IsReadOnly)
        {
            throw new UnauthorizedAccessException($"'{path}' is read-only.");
        }

        string temporary = Path.Join(file.DirectoryName, $".{Guid.NewGuid():N}.tmp");
        try
        {
            var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
            if (file.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
            }

            WriteTo(stream, write);
            File.Move(temporary, file.FullName, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Cannot write '{path}': {fault.Message.Replace(temporary, path, StringComparison.Ordinal)}", fault);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    private static void WriteTo(FileStream stream, Action<Stream> write)
    {
        try
        {
            using (stream)
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }
        }
        catch (ArgumentOutOfRangeException fault) when (fault.ParamName == "value" && fault.TargetSite?.Module == typeof(RandomAccess).Module)
        {
            // So .NET reports a file that has outgrown what the file system, or a limit on the user, allows.
            throw new IOException("There is no room for a file of this size.", fault);
        }
    }
}

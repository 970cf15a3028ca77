namespace RmssaTools.Formats.Files;

/// <summary>A file's content, with the means to report on it by name and line.</summary>
internal sealed class InputFile(string name, byte[] bytes, Action<string> warn)
{
    private string? text;

    /// <summary>Starts every message.</summary>
    public string Name => name;

    public byte[] Bytes => bytes;

    /// <summary>Takes a whole message.</summary>
    public Action<string> Warnings => warn;

    public string Text => text ??= TextDecoder.Decode(this);

    /// <summary>The name for what the file holds, where it gives none.</summary>
    public string Stem => Path.GetFileNameWithoutExtension(name);

    public string Extension => Path.GetExtension(name).ToLowerInvariant();

    public static InputFile Open(string path, Action<string> warn)
    {
        string name = Path.GetFileName(path);
        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        long stated = stream.CanSeek ? stream.Length : 0;
        RequireAtMost(stated, Limits.FileBytes, "bytes", name);

        // A pipe states no length, so the limit is watched while reading too.
        var content = new MemoryStream((int)stated);
        byte[] block = new byte[1 << 16];
        for (int count; (count = stream.Read(block)) > 0;)
        {
            RequireAtMost(content.Length + count, Limits.FileBytes, "bytes", name);
            content.Write(block, 0, count);
        }

        return new(name, content.Length == content.Capacity ? content.GetBuffer() : content.ToArray(), warn);
    }

    public void RequireAtMost(long count, long limit, string what) => RequireAtMost(count, limit, what, name);

    public string Origin(int line) => Invariant($"{name}, line {line}");

    public void Warn(string cause) => warn($"{name}: {cause}");

    public RmssaException Error(string cause, string errorId = ErrorIds.InvalidFile) => new(errorId, $"{name}: {cause}");

    public RmssaException Error(int line, string cause, string errorId = ErrorIds.InvalidFile) => new(errorId, $"{Origin(line)}: {cause}");

    /// <summary>Runs a reader, and names the file in those of its errors that come from code that knows no files.</summary>
    public T Naming<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RmssaException fault) when (!fault.Message.StartsWith(name, StringComparison.Ordinal))
        {
            throw new RmssaException(fault.ErrorId, $"{name}: {fault.Message}", fault);
        }
        catch (Exception fault) when (fault.GetBaseException() is OutOfMemoryException)
        {
            throw new RmssaException(ErrorIds.LimitExceeded, $"{name}: there is not enough memory to read the file.", fault);
        }
    }

    private static void RequireAtMost(long count, long limit, string what, string name)
    {
        if (count > limit)
        {
            throw new RmssaException(ErrorIds.LimitExceeded, Invariant($"{name}: the file has more than the limit of {limit:N0} {what}."));
        }
    }
}

using RmssaTools.Formats.Files;

namespace RmssaTools.Tests.Formats;

public sealed class AtomicFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_failed_write_leaves_the_old_file_and_no_other()
    {
        File.WriteAllText(folder["plan.json"], "old");
        Assert.Throws<InvalidOperationException>(() => AtomicFile.Write(folder["plan.json"], writer =>
        {
            writer.Write(new string('x', 1 << 20));
            throw new InvalidOperationException();
        }));
        Assert.Equal("old", File.ReadAllText(folder["plan.json"]));
        Assert.Equal(["plan.json"], folder.Names);
    }

    [Fact]
    public void A_link_and_the_permissions_of_its_target_stay()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Links need a privilege on Windows.");
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(folder["target"], "old");
        File.SetUnixFileMode(folder["target"], Private);
        File.CreateSymbolicLink(folder["link"], "target");
        AtomicFile.Write(folder["link"], writer => writer.Write("new"));
        Assert.Equal(("new", Private), (File.ReadAllText(folder["target"]), File.GetUnixFileMode(folder["target"])));
        Assert.Equal("target", new FileInfo(folder["link"]).LinkTarget);
    }
}

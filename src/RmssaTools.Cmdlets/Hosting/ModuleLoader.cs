using System.Runtime.Loader;

namespace RmssaTools.Cmdlets;

/// <summary>Points this assembly's references to the solver and the formats at the module's private libraries.</summary>
public sealed class ModuleLoader : IModuleAssemblyInitializer
{
    // One for the process, and never removed: other runspaces may still be solving after Remove-Module.
    private static readonly Lazy<PrivateLibraries> Libraries = new(() =>
    {
        var libraries = new PrivateLibraries(Path.Join(Path.GetDirectoryName(typeof(ModuleLoader).Assembly.Location), "lib"));
        AssemblyLoadContext.Default.Resolving += (_, name) => libraries.LoadOwn(name);
        return libraries;
    });

    public void OnImport() => _ = Libraries.Value;
}

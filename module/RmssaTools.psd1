# The build fills in ModuleVersion and CmdletsToExport.
@{
    RootModule           = 'RmssaTools.Cmdlets.dll'
    ModuleVersion        = '0.0.0'
    GUID                 = '63715910-22ef-4c50-a6fe-71de36de20dd'
    Author               = 'RmssaTools contributors'
    Copyright            = '(c) RmssaTools contributors. MIT License.'
    Description          = 'Plans routes, modulations, core groups and spectrum in multi-core optical networks, with a proven bound on the optimum. Start with Get-Help about_RmssaTools.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    RequiredAssemblies   = @('RmssaTools.Core.dll', 'RmssaTools.Cmdlets.dll')
    TypesToProcess       = @('RmssaTools.Types.ps1xml')
    FormatsToProcess     = @('RmssaTools.Format.ps1xml')
    CmdletsToExport      = @('*')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    PrivateData          = @{ PSData = @{ Tags = @('optical', 'network', 'planning', 'SDM', 'RMSSA', 'optimization') } }
}

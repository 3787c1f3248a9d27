using System.Diagnostics;
using System.Text;

namespace Turnwise.ReleaseComparison;

/// <summary>Runs one build on one case, as a process.</summary>
internal static class CaseRunner
{
    /// <summary>Cases take a second or two at most, so only a program that hangs meets this.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public static async Task<RunResult> Run(Case testCase, string buildFolder, string caseFolder)
    {
        WriteFreshFolder(testCase, caseFolder);

        // Without "exec", a missing program would exit with 1 in both builds, and pass for "no schedule exists".
        string program = Path.GetFullPath(Path.Combine(buildFolder, testCase.Program));
        var start = new ProcessStartInfo("dotnet", ["exec", program, .. testCase.Arguments])
        {
            WorkingDirectory = caseFolder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        using Process process = Process.Start(start) ?? throw new InvalidOperationException("Cannot start dotnet.");
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> error = process.StandardError.ReadToEndAsync();
        PipeInput(testCase, process);
        int? exitStatus = await WaitOrKill(process);
        return new RunResult(exitStatus, await output, await error);
    }

    /// <summary>Neither build may see a file that the other wrote.</summary>
    private static void WriteFreshFolder(Case testCase, string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.CreateDirectory(folder);
        foreach ((string name, byte[] contents) in testCase.Files)
        {
            File.WriteAllBytes(Path.Combine(folder, name), contents);
        }
    }

    private static void PipeInput(Case testCase, Process process)
    {
        try
        {
            using Stream input = process.StandardInput.BaseStream;
            if (testCase.StandardInput is { } name)
            {
                input.Write(testCase.Files[name]);
            }
        }
        catch (IOException)
        {
            // The program ended without reading it, which its exit status will show.
        }
    }

    private static async Task<int?> WaitOrKill(Process process)
    {
        try
        {
            await process.WaitForExitAsync().WaitAsync(Patience);
            return process.ExitCode;
        }
        catch (TimeoutException)
        {
            process.Kill();
            return null;
        }
    }
}

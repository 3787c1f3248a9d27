namespace Turnwise.Web.Hosting;

/// <summary>The files that are built into this assembly. Nothing is ever served from the disk.</summary>
internal static class Assets
{
    public static string[] Names => typeof(Assets).Assembly.GetManifestResourceNames();

    public static string Text(string name)
    {
        Stream stream = typeof(Assets).Assembly.GetManifestResourceStream(name)
            ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}

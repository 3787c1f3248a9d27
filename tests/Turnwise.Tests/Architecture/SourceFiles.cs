using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace Turnwise.Tests.Architecture;

/// <summary>Finds the files in which an assembly's types are written, from its portable PDB.</summary>
internal sealed class SourceFiles(Assembly assembly) : IDisposable
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    /// <summary>The PDB's record for a type whose files no method body shows, such as an enum.</summary>
    private static readonly Guid TypeDefinitionDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    private readonly MetadataReaderProvider _provider = MetadataReaderProvider.FromPortablePdbStream(
        File.OpenRead(Path.ChangeExtension(assembly.Location, ".pdb"))
    );

    private MetadataReader Pdb => _provider.GetMetadataReader();

    /// <summary>The paths, with forward slashes, for a type and those nested in it.</summary>
    public IEnumerable<string> Of(Type type)
    {
        IEnumerable<DocumentHandle> documents = DocumentsOfMethods(type).Concat(DocumentsOfDefinition(type));
        IEnumerable<string> ofNestedTypes = type.GetNestedTypes(Declared).SelectMany(Of);
        return documents.Select(PathOf).Union(ofNestedTypes);
    }

    public void Dispose() => _provider.Dispose();

    private string PathOf(DocumentHandle document) => Pdb.GetString(Pdb.GetDocument(document).Name).Replace('\\', '/');

    private IEnumerable<DocumentHandle> DocumentsOfMethods(Type type) =>
        type.GetMembers(Declared)
            .OfType<MethodBase>()
            .Select(method => (MethodDefinitionHandle)MetadataTokens.EntityHandle(method.MetadataToken))
            .SelectMany(method => Pdb.GetMethodDebugInformation(method).GetSequencePoints())
            .Select(point => point.Document)
            .Distinct();

    private List<DocumentHandle> DocumentsOfDefinition(Type type)
    {
        List<DocumentHandle> documents = [];
        EntityHandle definition = MetadataTokens.EntityHandle(type.MetadataToken);
        foreach (CustomDebugInformationHandle handle in Pdb.GetCustomDebugInformation(definition))
        {
            CustomDebugInformation record = Pdb.GetCustomDebugInformation(handle);
            if (Pdb.GetGuid(record.Kind) != TypeDefinitionDocuments)
            {
                continue;
            }

            BlobReader rows = Pdb.GetBlobReader(record.Value);
            while (rows.RemainingBytes > 0)
            {
                documents.Add(MetadataTokens.DocumentHandle(rows.ReadCompressedInteger()));
            }
        }

        return documents;
    }
}

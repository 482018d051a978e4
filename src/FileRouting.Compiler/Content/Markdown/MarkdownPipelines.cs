using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.EmphasisExtras;

namespace FileRouting.Compiler.Content;

/// <summary>Sets up Markdig for each dialect.</summary>
internal static class MarkdownPipelines
{
    private static readonly ConcurrentDictionary<MarkdownDialect, MarkdownPipeline> Built = new();

    public static MarkdownPipeline For(MarkdownDialect dialect) => Built.GetOrAdd(dialect, Build);

    /// <summary>It is not Markdig's advanced set, whose generic attributes would swallow the <c>{{ }}</c> of other tools' pages.</summary>
    private static MarkdownPipeline Build(MarkdownDialect dialect)
    {
        var isDocs = dialect.HasFlag(MarkdownDialect.Docs);
        var pipeline = new MarkdownPipelineBuilder()
            .UsePipeTables()
            .UseTaskLists()
            .UseFootnotes()
            .UseAutoLinks()
            .UseAlertBlocks(null, allowNestedAlerts: isDocs)
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough);
        if (isDocs)
        {
            pipeline.UseDefinitionLists().UseAbbreviations().UseEmojiAndSmiley(enableSmileys: false);
            pipeline.BlockParsers.Insert(0, new IndentedBoxParser());
            pipeline.InlineParsers.Add(new KeysParser());
        }

        if (dialect != MarkdownDialect.Plain)
        {
            pipeline.BlockParsers.Insert(0, new TagLineParser(readsAnyTag: dialect.HasFlag(MarkdownDialect.Mdx)));
        }

        pipeline.BlockParsers.Insert(0, new FencedBoxParser(titlesKnownKinds: isDocs));
        pipeline.InlineParsers.Add(new AttributeListParser(readsAnyAttribute: isDocs));
        return MarkdownBudget.AddTo(pipeline).Build();
    }
}

namespace FileRouting.UnitTests.Highlighting;

public sealed class GrammarTests
{
    [Theory]
    [InlineData(
        "bash",
        """
            «comment # remark»
            «builtinFunction echo» «string "a # b"» «variable $HOME» a#b | «builtinFunction grep» «attribute -v» done
            """
    )]
    [InlineData(
        "sh",
        """
            «prompt $» «builtinFunction dotnet» new \
              web «attribute --force» && «builtinFunction ./run.sh»
            """
    )]
    [InlineData(
        "sh",
        """
            «keyword for» f «keyword in» *; «keyword do» «builtinFunction rm» «variable ${f}»; «keyword done»
            «variable A»=1 «builtinFunction make»
            """
    )]
    [InlineData(
        "sh",
        """
            «builtinFunction cat» <<'END' > a
            «string it's # text
            END»
            «builtinFunction ls»
            """
    )]
    [InlineData(
        "console",
        """
            «prompt $» «builtinFunction git» log «attribute -p» «comment # one»
            it's 100% done
            «prompt me@box:~$» «builtinFunction ls»
            """
    )]
    [InlineData(
        "yaml",
        """
            «comment # remark»
            «keyword key»: «string "v"» «comment # why»
            «keyword a b»:
              - «keyword url»: «string http://a/#b»
              - «number 12»
              - «string it's true»
            «keyword on»: «number true»
            """
    )]
    [InlineData(
        "yml",
        """
            - «keyword run»: «delimiter |»
            «string     a: 1 # text

                b»
              «keyword next»: «variable &x» { «jsonKey a»: «number 1» }
            """
    )]
    [InlineData(
        "toml",
        """"
            «className [a.b]» «comment # why»
            «keyword name» = «string "x # y"»
            «keyword at» = { «keyword day» = «number 2026-01-31», «keyword on» = «number true» }
            «keyword text» = «string """
            a = 1
            """»
            """"
    )]
    [InlineData(
        "editorconfig",
        """
            «className [*.{cs,vb}]»
            «comment ; why»
            «keyword indent_size» = «string 4»
            """
    )]
    [InlineData("json", "{ «string «jsonKey \"a\"»»: [«string \"b\\\"//\"», «number -1.5», «keyword null»] } «comment // why»")]
    [InlineData(
        "diff",
        """
            «comment --- a
            +++ b»
            «keyword @@ -1 +1 @@»
             same
            «deleted --- old»
            «deleted -old»
            «inserted +new»
            """
    )]
    [InlineData(
        "Dockerfile",
        """
            «keyword FROM» sdk «keyword AS» build
            «comment # why»
            «keyword RUN» «builtinFunction make» \
              && «builtinFunction ls» «variable $A»
            «keyword CMD» [«string "run"»]
            """
    )]
    [InlineData(
        "razor",
        """
            «keyword @page» «string "/a"»
            «comment @* why *@»
            a@b.c «variable @item.Name».
            «keyword @if» (a < «number 1») { }
            «keyword @code» { «keyword int» A() { «keyword return» «number 1»; } } int
            """
    )]
    [InlineData(
        "razor",
        "«htmlTagDelimiter <»«htmlElementName A» «htmlAttributeName @onclick»«htmlOperator =»«htmlAttributeValue \"«variable @(() => Go(\"a\"))»\"» «htmlTagDelimiter />»"
    )]
    [InlineData(
        "html",
        "«htmlTagDelimiter <»«htmlElementName script»«htmlTagDelimiter >»«keyword let» a = «string '<b>'»;«htmlTagDelimiter </»«htmlElementName script»«htmlTagDelimiter >»«htmlComment <!-- a -->»«htmlEntity &amp;»"
    )]
    [InlineData(
        "liquid",
        "«preprocessorKeyword {%» «keyword if» «variable a.b» «preprocessorKeyword %}»if «preprocessorKeyword {{» «string \"a\"» | «builtinFunction upcase» «preprocessorKeyword }}»"
    )]
    [InlineData(
        "css",
        """
            «keyword @media» (width: 1px) {
              «cssSelector a:hover», «cssSelector .b > c» { «cssPropertyName --x»: «cssPropertyValue var(--y, ";")»; } «comment /* why */»
            }
            """
    )]
    [InlineData("sql", "«keyword SELECT» «sqlSystemFunction COUNT»(*) «keyword FROM» t «keyword WHERE» n = «string 'x'» «comment -- why»")]
    [InlineData(
        "python",
        """"
            «attribute @cache»
            «keyword def» f():
                «string """a "b" # c"""»
                «keyword return» «builtinFunction len»(«string f'\''») + «number 1.5» «comment # why»
            """"
    )]
    [InlineData(
        "ts",
        """
            «keyword const» a: «keyword string» = «keyword await» b.type(«string `it's
            // text`», «string /"/g», «number 4» / «number 2»); «comment // why»
            """
    )]
    [InlineData(
        "rust",
        """
            «preprocessorKeyword #[test]»
            «keyword fn» f<«typeVariable 'a»>(a: &«typeVariable 'a» «className str») -> «className Car» { «builtinFunction dbg!»(«string '"'», «string r#"a"b"#», «number 1u8») }
            """
    )]
    [InlineData(
        "go",
        """
            «keyword func» f() «className int64» { «keyword return» «builtinFunction len»(«string `a
            "`») } «comment /* why */»
            """
    )]
    [InlineData(
        "ruby",
        """
            «keyword class» «className A»::«className B» «comment # why»
              «variable @a» = f(«builtinValue :b», «builtinValue c:» «string "#{d["e"]}"»)
              g <<~END
            «string     it's
              END»
            «keyword end»
            """
    )]
    [InlineData("aspx-cs", "«htmlServerSideScript <%» «keyword var» a = «string \"b\"»; «htmlServerSideScript %>»")]
    public void Each_token_gets_its_class(string language, string expected) =>
        Assert.Equal(expected, CodeBlocks.Marked(language, CodeBlocks.Unmarked(expected)));
}

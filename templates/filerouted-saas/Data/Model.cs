using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Identity;

namespace FileRoutedSaas;

public enum Role { Viewer, Editor, Owner }

public enum IssueState { Open, Closed }

public sealed class Organisation
{
    /// <summary>Its part of the URL.</summary>
    public required string Id { get; init; }
    public required string Name { get; set; }
    public int LastNumber { get; set; }
}

public sealed class Member
{
    public required string OrganisationId { get; init; }
    public Organisation Organisation { get; init; } = null!;
    public required string UserId { get; init; }
    public IdentityUser User { get; init; } = null!;
    public Role Role { get; set; }

    public bool CanWrite => Role >= Role.Editor;
}

public sealed class Issue
{
    public int Id { get; init; }
    public required string OrganisationId { get; init; }
    public required int Number { get; init; }
    public required string Title { get; set; }
    public string? Text { get; set; }
    public IssueState State { get; set; }
    public required string Author { get; init; }
    public DateTime Created { get; init; } = DateTime.UtcNow;
    public List<Comment> Comments { get; } = [];
}

public sealed class Comment
{
    public int Id { get; init; }
    public int IssueId { get; init; }
    public required string Text { get; init; }
    public required string Author { get; init; }
    public DateTime Created { get; init; } = DateTime.UtcNow;
    public string? FileName { get; init; }

    /// <summary>It has a table of its own, so that listing comments reads no file.</summary>
    public Upload? Upload { get; init; }
}

public sealed class Upload
{
    [Key]
    public int CommentId { get; init; }
    public required byte[] Content { get; init; }
}

/// <summary>The input of the form and of the API.</summary>
public sealed class NewIssue
{
    [Required, StringLength(200)]
    public string Title { get; set; } = "";

    [StringLength(10_000)]
    public string? Text { get; set; }
}

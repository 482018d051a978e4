using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Components.Forms;

namespace Demo.Client;

public sealed record Job(int Id, string Title);

public sealed class AddJob
{
    [Required(ErrorMessage = "Write a title.")]
    public string Title { get; set; } = "";

    public bool IsUrgent { get; set; } = true;

    public IBrowserFile? Brief { get; set; }
}

public sealed record RenameJob(int Id, [MaxLength(12, ErrorMessage = "Too long.")] string Title);

public sealed record DeleteJob(int Id);

public sealed record PurgeJobs;

public sealed record QuickJob(string Title);

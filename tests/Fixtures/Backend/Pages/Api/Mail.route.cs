public static class Mail
{
    public static string Post(Demo.IMailer mailer) => "sent";
}

//! What a mail server's refusal is about. A reply may quote the recipient, so the stage and the
//! enhanced code (RFC 3463) decide. In doubt the mail waits: it must not be lost.

use std::error::Error as _;

use lettre::transport::smtp;

use super::Undelivered;

const MAX_CHARS: usize = 300;

/// No such mailbox or domain, bad syntax, ambiguous, moved, null MX, disabled, not ASCII.
const ABOUT_THE_RECIPIENT: [&str; 8] =
    ["5.1.1", "5.1.2", "5.1.3", "5.1.4", "5.1.6", "5.1.10", "5.2.1", "5.6.7"];
const MAILBOX_FULL: &str = "5.2.2";

/// Exim and qmail refuse the sender only at RCPT, and give no enhanced code. Each has a space,
/// which no address has.
const ABOUT_THE_SENDER: [&str; 8] = [
    "relay not permitted",
    "relaying denied",
    "unable to relay",
    "allowed rcpthosts",
    "sender verify",
    "authentication required",
    "too many",
    "sending quota",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stage {
    /// From the greeting to `MAIL FROM`: no recipient has been named.
    Opening,
    Recipient,
    Message,
}

impl Stage {
    pub fn judge(self) -> impl Fn(smtp::Error) -> Undelivered {
        move |error| match (error.status(), error.source()) {
            (Some(code), text) => {
                self.verdict(code.into(), &text.map(ToString::to_string).unwrap_or_default())
            }
            (None, _) => Undelivered::ForNow(fit_to_keep(&error.to_string())),
        }
    }

    fn verdict(self, code: u16, text: &str) -> Undelivered {
        let (reply, enhanced) = (fit_to_keep(&format!("{code} {text}")), enhanced_code(text));
        let is_about_the_recipient = match (self, enhanced) {
            _ if code < 500 => return Undelivered::ForNow(reply),
            (_, Some(enhanced)) if enhanced.starts_with('4') || enhanced == MAILBOX_FULL => {
                return Undelivered::ForNow(reply);
            }
            (Self::Opening, _) | (Self::Message, None) => false,
            (_, Some(enhanced)) if ABOUT_THE_RECIPIENT.contains(&enhanced) => true,
            // 5.5 is about the command itself.
            (Self::Recipient, Some(enhanced)) => code == 501 && enhanced.starts_with("5.5."),
            (Self::Recipient, None) => {
                let text = text.to_lowercase();
                matches!(code, 501 | 550 | 551 | 553)
                    && !ABOUT_THE_SENDER.iter().any(|words| text.contains(words))
            }
            (Self::Message, Some(_)) => false,
        };
        if is_about_the_recipient {
            Undelivered::ForGood(reply)
        } else {
            Undelivered::SenderRefused(reply)
        }
    }
}

/// It stands first, where no quoted address can.
fn enhanced_code(text: &str) -> Option<&str> {
    let word = text.split(' ').next()?;
    let numbers: Vec<_> = word.split('.').map(str::parse::<u16>).collect();
    matches!(numbers[..], [Ok(4 | 5), Ok(_), Ok(_)]).then_some(word)
}

/// It goes to the log and to administrators, and a spam filter may quote the mail's link.
pub(super) fn fit_to_keep(reply: &str) -> String {
    let is_secret = |word: &str| word.contains("token=") || word.contains("ar_link_");
    let words =
        reply.split(|c: char| c.is_whitespace() || c.is_control()).filter(|word| !word.is_empty());
    let words: Vec<_> = words.map(|word| if is_secret(word) { "[link]" } else { word }).collect();
    words.join(" ").chars().take(MAX_CHARS).collect()
}

#[cfg(test)]
mod tests {
    use super::{Stage::*, Undelivered::*, *};

    type Verdict = fn(String) -> Undelivered;

    /// As the providers document them or their users quote them. The code of Resend's is assumed.
    const REPLIES: &[(&str, Stage, &str, Verdict)] = &[
        ("SES", Opening, "535 Authentication Credentials Invalid", SenderRefused),
        ("SES", Opening, "421 Too many concurrent SMTP connections", ForNow),
        ("SES", Opening, "501 Invalid MAIL FROM address provided", SenderRefused),
        ("SES", Recipient, "501 Invalid RCPT TO address provided", ForGood),
        ("SES", Message, "454 Throttling failure: Maximum sending rate exceeded", ForNow),
        ("SES", Message, "554 Message rejected: Email address is not verified.", SenderRefused),
        ("Resend", Message, "550 Too many requests", SenderRefused),
        ("Resend", Message, "550 You have reached your daily email sending quota", SenderRefused),
        (
            "Resend",
            Message,
            "550 You can only send testing emails to your own email address",
            SenderRefused,
        ),
        (
            "SendGrid",
            Message,
            "550 The from address does not match a verified Sender Identity.",
            SenderRefused,
        ),
        (
            "SparkPost",
            Opening,
            "535 5.7.8 Sorry. *** No authentication type succeeded",
            SenderRefused,
        ),
        (
            "SparkPost",
            Message,
            "550 5.7.1 Unconfigured Sending Domain <example.com>",
            SenderRefused,
        ),
        (
            "SparkPost",
            Recipient,
            "550 5.7.1 Unconfigured Sending Domain <example.com>",
            SenderRefused,
        ),
        (
            "Exchange",
            Message,
            "550 5.7.60 SMTP; Client does not have permissions to send as this sender",
            SenderRefused,
        ),
        (
            "Exchange",
            Recipient,
            "550 5.1.10 RESOLVER.ADR.RecipientNotFound; Recipient not found",
            ForGood,
        ),
        ("Exchange", Recipient, "501 5.5.4 Invalid Address", ForGood),
        (
            "Gmail",
            Recipient,
            "550 5.1.1 The email account that you tried to reach does not exist.",
            ForGood,
        ),
        (
            "Gmail",
            Recipient,
            "552 5.2.2 The email account that you tried to reach is over quota.",
            ForNow,
        ),
        ("Gmail", Message, "550 5.4.5 Daily user sending limit exceeded.", SenderRefused),
        (
            "Postfix",
            Recipient,
            "550 5.1.1 <kate.rate@quota.example>: Recipient address rejected: User unknown",
            ForGood,
        ),
        (
            "Postfix",
            Recipient,
            "550 5.1.0 <id@example.com>: Sender address rejected: User unknown",
            SenderRefused,
        ),
        (
            "Postfix",
            Recipient,
            "553 5.7.1 <id@example.com>: Sender address rejected: not owned by user",
            SenderRefused,
        ),
        ("Postfix", Recipient, "554 5.7.1 <5.1.1@example.com>: Relay access denied", SenderRefused),
        ("Postfix", Recipient, "501 5.1.3 Bad recipient address syntax", ForGood),
        ("Postfix", Opening, "501 5.1.7 Bad sender address syntax", SenderRefused),
        (
            "Postfix",
            Recipient,
            "450 4.2.0 <ada@example.com>: Recipient address rejected: Greylisted",
            ForNow,
        ),
        ("Exim", Recipient, "550 relay not permitted", SenderRefused),
        ("Exim", Recipient, "550 Sender verify failed", SenderRefused),
        ("Exim", Recipient, "550 Unrouteable address", ForGood),
        ("any", Recipient, "550 No such user <relay.rate.limit@quota.example>", ForGood),
        ("any", Message, "550 5.1.1 No such user", ForGood),
        ("any", Opening, "550 5.1.1 No such user", SenderRefused),
    ];

    #[test]
    fn each_providers_reply_gets_its_verdict() {
        for (provider, stage, reply, verdict) in REPLIES {
            let (code, text) = reply.split_once(' ').unwrap();
            assert_eq!(
                stage.verdict(code.parse().unwrap(), text),
                verdict((*reply).to_owned()),
                "{provider}"
            );
        }
    }

    #[test]
    fn a_reply_is_kept_short_on_one_line_and_without_a_link() {
        let reply = "554 blocked\r\n\x1b<https://id.example/reset-password?token=3Dar_link_abc>";
        assert_eq!(fit_to_keep(reply), "554 blocked [link]");
        assert_eq!(fit_to_keep(&"é".repeat(400)).chars().count(), MAX_CHARS);
    }
}

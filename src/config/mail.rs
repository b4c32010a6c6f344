//! The mail settings.

use lettre::{message::Mailbox, transport::smtp::client::Certificate};
use percent_encoding::percent_decode_str;
use secrecy::SecretString;
use url::Url;

use super::{
    Mail,
    reader::{Reader, parsed},
    secure_url,
};
use crate::{
    domain::base::{Issuer, is_loopback},
    outbound::{
        mail_api::MailApiSettings,
        mailer::MailSettings,
        smtp::{Security, SmtpServer, SmtpSettings},
    },
};

/// The service in docker-compose.yml, which keeps all mail and delivers none.
const MAILPIT: &str = "mailpit";
const MAILPIT_IS_LIVE: &str = "the issuer is https, but mail goes to Mailpit, which delivers none \
    and shows every reset link; name a mail server, or set ANTEROOM_MAIL_API";

pub fn read(env: &Reader, mail: Mail, issuer: Option<&Issuer>) -> Option<MailSettings> {
    let extra_root = env.optional("ANTEROOM_SMTP_CA_FILE", certificate);
    let url = env.optional("ANTEROOM_MAIL_API_URL", secure_url);
    let [has_server, has_api, has_key, has_sender] =
        ["ANTEROOM_SMTP_URL", "ANTEROOM_MAIL_API", "ANTEROOM_MAIL_API_KEY", "ANTEROOM_MAIL_FROM"]
            .map(|name| env.is_set(name));
    if mail == Mail::Optional && !((has_server || has_api && has_key) && has_sender) {
        return None;
    }
    let from = env.required("ANTEROOM_MAIL_FROM", "the sender's address", sender);
    if has_api || has_key {
        env.optional("ANTEROOM_SMTP_URL", |text| match server(text)?.host == MAILPIT {
            true => Ok(()),
            false => Err("mail goes by ANTEROOM_MAIL_API; keep one of the two".to_owned()),
        });
        let service = env.required("ANTEROOM_MAIL_API", "resend or postmark", parsed);
        let key = env.required(
            "ANTEROOM_MAIL_API_KEY",
            "Resend's API key, or Postmark's server token",
            api_key,
        );
        return Some(MailSettings::Api(MailApiSettings {
            service: service?,
            url,
            key: key?,
            from: from?,
        }));
    }
    let is_live = mail == Mail::Required && issuer.is_some_and(Issuer::is_https);
    let hint = "like smtps://USER:PASSWORD@HOST; or set ANTEROOM_MAIL_API";
    let server = env.required("ANTEROOM_SMTP_URL", hint, |text| match server(text)? {
        server if is_live && server.host == MAILPIT => Err(MAILPIT_IS_LIVE.to_owned()),
        server => Ok(server),
    });
    Some(MailSettings::Smtp(SmtpSettings { server: server?, from: from?, extra_root }))
}

fn api_key(text: &str) -> Result<SecretString, String> {
    let is_key = (8..=500).contains(&text.len())
        && text.bytes().all(|byte| byte.is_ascii_graphic() && !b"\"'".contains(&byte));
    is_key.then(|| text.into()).ok_or_else(|| {
        "expected the key alone, of 8 to 500 characters, with no spaces or quotes".to_owned()
    })
}

fn server(text: &str) -> Result<SmtpServer, String> {
    const EXPECTED: &str = "expected smtps://USER:PASSWORD@HOST or smtp://HOST:PORT; in a password \
        write / as %2F, # as %23 and ? as %3F";
    let url = Url::parse(text).map_err(|_| EXPECTED)?;
    let bare = matches!(url.path(), "" | "/") && url.fragment().is_none();
    let host = url.host_str().filter(|_| bare).ok_or(EXPECTED)?;
    let (security, default_port) = match (url.scheme(), url.query()) {
        ("smtps", None) => (Security::ImplicitTls, 465),
        ("smtp", Some("tls=off")) => (Security::Plain, 25),
        ("smtp", None) if is_loopback(host) => (Security::StartTlsIfOffered, 25),
        ("smtp", None | Some("tls=required")) => (Security::StartTls, 587),
        ("smtp", _) => return Err("the only options are ?tls=off and ?tls=required".to_owned()),
        _ => return Err(EXPECTED.to_owned()),
    };
    let decode = |part: &str| percent_decode_str(part).decode_utf8_lossy().into_owned();
    let login = (!url.username().is_empty())
        .then(|| (decode(url.username()), decode(url.password().unwrap_or_default()).into()));
    let host = host.trim_matches(['[', ']']).to_owned();
    Ok(SmtpServer { host, port: url.port().unwrap_or(default_port), security, login })
}

fn sender(text: &str) -> Result<Mailbox, String> {
    // The library wants quotes around a name with a comma or brackets, and people type none.
    let unquoted = || {
        let (name, address) = text.strip_suffix('>')?.split_once('<')?;
        let is_name = !name.contains(|c: char| c.is_control() || ['@', '"'].contains(&c));
        Some(Mailbox::new(Some(name.trim().to_owned()), address.parse().ok()?)).filter(|_| is_name)
    };
    text.parse().ok().or_else(unquoted).ok_or_else(|| {
        "expected one address, as name@example.com or Name <name@example.com>".to_owned()
    })
}

fn certificate(path: &str) -> Result<Certificate, String> {
    let pem = std::fs::read(path).map_err(|error| format!("cannot read {path}: {error}"))?;
    let parsed = Certificate::from_pem(&pem).ok().filter(|_| pem.windows(5).any(|w| w == b"BEGIN"));
    parsed.ok_or_else(|| format!("{path} is not a PEM certificate"))
}

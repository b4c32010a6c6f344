//! One conversation with the mail server for each mail, since providers cut idle connections.

use std::time::Duration;

use lettre::{
    Address, Message,
    message::{
        Mailbox, MultiPart,
        header::{HeaderName, HeaderValue},
    },
    transport::{
        smtp,
        smtp::{
            authentication::{Credentials, DEFAULT_MECHANISMS},
            client::{AsyncSmtpConnection, Certificate, TlsParameters},
            commands,
            extension::{ClientId, Extension, MailBodyParameter, MailParameter},
        },
    },
};
use secrecy::{ExposeSecret, SecretString};
use tokio::sync::OnceCell;

use super::{Undelivered, mail::Mail, smtp_reply::Stage};
use crate::domain::base::minutes;

/// Up to the message. Giving up before it sends no duplicate.
const OPENING_TIME: Duration = minutes(1);
/// RFC 5321 §4.5.3.2.6. The server may have delivered it already.
const MESSAGE_TIME: Duration = minutes(10);
const CHECK_TIME: Duration = Duration::from_secs(20);
const FAREWELL_TIME: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub struct SmtpSettings {
    pub server: SmtpServer,
    pub from: Mailbox,
    /// A private certificate authority to trust beside the system's.
    pub extra_root: Option<Certificate>,
}

#[derive(Clone)]
pub struct SmtpServer {
    pub host: String,
    pub port: u16,
    pub security: Security,
    pub login: Option<(String, SecretString)>,
}

#[derive(Clone, Copy)]
pub enum Security {
    ImplicitTls,
    StartTls,
    StartTlsIfOffered,
    Plain,
}

pub struct Smtp {
    settings: SmtpSettings,
    tls: OnceCell<TlsParameters>,
}

impl Smtp {
    pub fn new(settings: SmtpSettings) -> Self {
        Self { settings, tls: OnceCell::new() }
    }

    /// Connects, logs in and names the sender, and sends nothing.
    pub async fn check(&self) -> Result<(), Undelivered> {
        let mut connection = within(CHECK_TIME, self.open()).await?;
        let outcome = within(CHECK_TIME, self.name_sender(&mut connection, false)).await;
        take_leave(connection).await;
        outcome
    }

    pub(super) async fn send(&self, id: &str, mail: Mail) -> Result<(), Undelivered> {
        let unfit = |_| Undelivered::ForGood("the address cannot be mailed".to_owned());
        let to: Address = mail.to.as_str().parse().map_err(unfit)?;
        let message = self.compose(id, &to, mail).map_err(Undelivered::ForGood)?.formatted();
        let mut connection = within(OPENING_TIME, self.open()).await?;
        let outcome = async {
            within(OPENING_TIME, self.name_both(&mut connection, to)).await?;
            let answer =
                async { connection.message(&message).await.map_err(Stage::Message.judge()) };
            within(MESSAGE_TIME, answer).await.map(drop)
        }
        .await;
        take_leave(connection).await;
        outcome
    }

    fn compose(&self, id: &str, to: &Address, mail: Mail) -> Result<Message, String> {
        let from = &self.settings.from;
        let header = |name, value: &str| {
            HeaderValue::new(HeaderName::new_from_ascii_str(name), value.to_owned())
        };
        let envelope = lettre::address::Envelope::new(Some(from.email.clone()), vec![to.clone()]);
        Message::builder()
            .envelope(envelope.map_err(|error| error.to_string())?)
            .from(from.clone())
            .to(to.clone().into())
            .subject(mail.subject)
            .message_id(Some(format!("<{id}@{}>", from.email.domain())))
            .raw_header(header("Resend-Idempotency-Key", id))
            .raw_header(header("Auto-Submitted", "auto-generated"))
            .multipart(MultiPart::alternative_plain_html(mail.text, mail.html))
            .map_err(|error| error.to_string())
    }

    async fn open(&self) -> Result<AsyncSmtpConnection, Undelivered> {
        let SmtpSettings { server, from, .. } = &self.settings;
        let (place, hello) =
            ((&*server.host, server.port), ClientId::Domain(from.email.domain().to_owned()));
        let opening = async {
            let at_once = match server.security {
                Security::ImplicitTls => Some(self.tls().await?),
                _ => None,
            };
            let mut connection =
                AsyncSmtpConnection::connect_tokio1(place, None, &hello, at_once, None).await?;
            if match server.security {
                Security::StartTls => true,
                Security::StartTlsIfOffered => connection.can_starttls(),
                Security::ImplicitTls | Security::Plain => false,
            } {
                connection.starttls(self.tls().await?, &hello).await?;
            }
            if let Some((user, password)) = &server.login {
                let login = Credentials::new(user.clone(), password.expose_secret().to_owned());
                connection.auth(DEFAULT_MECHANISMS, &login).await?;
            }
            Ok(connection)
        };
        opening.await.map_err(Stage::Opening.judge())
    }

    /// Made once: it reads the system's roots.
    async fn tls(&self) -> Result<TlsParameters, smtp::Error> {
        let SmtpSettings { server, extra_root, .. } = &self.settings;
        let build = async || {
            let parameters = TlsParameters::builder(server.host.clone());
            extra_root
                .iter()
                .cloned()
                .fold(parameters, |all, root| all.add_root_certificate(root))
                .build()
        };
        self.tls.get_or_try_init(build).await.cloned()
    }

    async fn name_both(
        &self,
        connection: &mut AsyncSmtpConnection,
        to: Address,
    ) -> Result<(), Undelivered> {
        let needs_utf8 = !to.user().is_ascii();
        if needs_utf8 && !connection.server_info().supports_feature(Extension::SmtpUtfEight) {
            return Err(Undelivered::ForGood(without_utf8("the address")));
        }
        self.name_sender(connection, needs_utf8).await?;
        connection
            .command(commands::Rcpt::new(to, Vec::new()))
            .await
            .map_err(Stage::Recipient.judge())?;
        connection.command(commands::Data).await.map(drop).map_err(Stage::Message.judge())
    }

    /// All of a message but its addresses is encoded as ASCII (RFC 6531).
    async fn name_sender(
        &self,
        connection: &mut AsyncSmtpConnection,
        recipient_needs_utf8: bool,
    ) -> Result<(), Undelivered> {
        let from = &self.settings.from.email;
        let mut options = Vec::new();
        if recipient_needs_utf8 || !from.to_string().is_ascii() {
            if !connection.server_info().supports_feature(Extension::SmtpUtfEight) {
                return Err(Undelivered::SenderRefused(without_utf8("ANTEROOM_MAIL_FROM")));
            }
            options = vec![
                MailParameter::SmtpUtfEight,
                MailParameter::Body(MailBodyParameter::EightBitMime),
            ];
        }
        let naming = commands::Mail::new(Some(from.clone()), options);
        connection.command(naming).await.map(drop).map_err(Stage::Opening.judge())
    }
}

fn without_utf8(what: &str) -> String {
    format!("{what} is not ASCII, and the mail server has no SMTPUTF8")
}

async fn within<T>(
    limit: Duration,
    work: impl Future<Output = Result<T, Undelivered>>,
) -> Result<T, Undelivered> {
    let too_late = |_| Undelivered::ForNow("the mail server did not answer in time".to_owned());
    tokio::time::timeout(limit, work).await.map_err(too_late)?
}

/// How it goes changes nothing.
async fn take_leave(mut connection: AsyncSmtpConnection) {
    let _ = tokio::time::timeout(FAREWELL_TIME, connection.abort()).await;
}

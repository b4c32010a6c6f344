//! Sending mail: over SMTP or https, or into memory for `anteroom dev`.

use super::{
    Undelivered,
    mail::Mail,
    mail_api::{MailApi, MailApiSettings},
    smtp::{Smtp, SmtpSettings},
};
use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, PoisonError},
};

const MAILS_KEPT_IN_MEMORY: usize = 500;

#[derive(Clone)]
pub enum MailSettings {
    Smtp(SmtpSettings),
    Api(MailApiSettings),
}

pub enum Mailer {
    Smtp(Box<Smtp>),
    Api(Box<MailApi>),
    Memory(Inbox),
}

#[derive(Clone, Default)]
pub struct Inbox(Arc<Mutex<VecDeque<Mail>>>);

impl Mailer {
    pub fn new(settings: MailSettings) -> Self {
        match settings {
            MailSettings::Smtp(smtp) => Self::Smtp(Box::new(Smtp::new(smtp))),
            MailSettings::Api(api) => Self::Api(Box::new(MailApi::new(api))),
        }
    }

    /// `id` is the same on every try, so that a provider can drop a repeat.
    pub async fn send(&self, id: &str, mail: Mail) -> Result<(), Undelivered> {
        match self {
            Self::Smtp(smtp) => smtp.send(id, mail).await,
            Self::Api(api) => api.send(id, mail).await,
            Self::Memory(Inbox(mails)) => {
                let mut mails = mails.lock().unwrap_or_else(PoisonError::into_inner);
                mails.push_front(mail);
                mails.truncate(MAILS_KEPT_IN_MEMORY);
                Ok(())
            }
        }
    }
}

impl Inbox {
    pub fn newest_first(&self) -> Vec<Mail> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }
}

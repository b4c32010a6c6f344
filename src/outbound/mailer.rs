//! Sending mail: over SMTP, or into memory for `anteroom dev`.

use super::{Undelivered, mail::Mail, smtp::Smtp};
use std::{
    collections::VecDeque,
    sync::{Arc, Mutex, PoisonError},
};

const MAILS_KEPT_IN_MEMORY: usize = 50;

pub enum Mailer {
    Smtp(Box<Smtp>),
    Memory(Inbox),
}

#[derive(Clone, Default)]
pub struct Inbox(Arc<Mutex<VecDeque<Mail>>>);

impl Mailer {
    /// `id` is the same on every try, so that a provider can drop a repeat.
    pub async fn send(&self, id: &str, mail: Mail) -> Result<(), Undelivered> {
        match self {
            Self::Smtp(smtp) => smtp.send(id, mail).await,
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

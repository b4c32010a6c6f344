//! The history as its owner reads it: apps and permissions by their names.

use crate::{
    domain::{
        base::Fault,
        client::{Client, resource::Resource},
        history::{Detail, Event},
    },
    flows::App,
    language::Words,
    store::MAX_KEYS,
};

pub struct EventNames {
    clients: Vec<Client>,
    resources: Vec<Resource>,
}

impl EventNames {
    pub async fn load(app: &App, events: &[Event]) -> Result<Self, Fault> {
        let mut ids = Vec::from_iter(events.iter().filter_map(|event| event.client_id.clone()));
        ids.sort_unstable_by(|one, other| one.0.cmp(&other.0));
        ids.dedup();
        let mut clients = Vec::new();
        for some in ids.chunks(MAX_KEYS) {
            clients.extend(app.store.clients_among(some).await?);
        }
        Ok(Self { clients, resources: app.store.resources().await? })
    }

    /// A client that has been removed is named as one without a name would be.
    pub fn app(&self, words: &Words, event: &Event) -> Option<String> {
        let id = event.client_id.as_ref()?;
        Some(match self.clients.iter().find(|client| client.id == *id) {
            Some(client) => words.client_name(client),
            None => words.client_name(&Client::new(id.clone(), Default::default(), event.at)),
        })
    }

    pub fn particulars(&self, words: &Words, event: &Event) -> Option<String> {
        let scopes = match event.detail.as_ref()? {
            Detail::Allowed(scopes) => scopes,
            other => return Some(words.detail(other)),
        };
        let sentence = |scope| {
            // The event does not say whose scope it was, so only one that is unambiguous is described.
            let owners =
                Vec::from_iter(self.resources.iter().filter(|one| one.scope(scope).is_some()));
            words.permission_at(scope, owners.iter().copied().filter(|_| owners.len() == 1))
        };
        let sentences = Vec::from_iter(scopes.iter().map(sentence));
        (!sentences.is_empty()).then(|| sentences.join(" · "))
    }
}

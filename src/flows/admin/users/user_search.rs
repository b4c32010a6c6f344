//! Searching users by an id, the start of an address, or the starts of words of a name.

pub use crate::store::{SearchPosition, UserFilter};
use crate::{
    domain::{
        account::{
            Email, User, as_meant, composed,
            name_key::{key, starts, words},
        },
        base::{Fault, Timestamp, UserId},
    },
    flows::App,
};

/// For one page. A page may therefore be short although there is more.
const MAX_ROWS_READ: usize = 2000;
const ROWS_AT_A_TIME: usize = 250;

pub struct Search {
    id: UserId,
    /// In lower case.
    text: String,
    /// The same, as names are indexed.
    key: String,
    filter: Option<UserFilter>,
    now: Timestamp,
}

impl Search {
    pub fn new(query: &str, filter: Option<UserFilter>, now: Timestamp) -> Self {
        let spaced =
            || as_meant(query).split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase();
        let text =
            Email::parse(query).map_or_else(|_| composed(&spaced()), |email| email.to_string());
        Self { id: UserId(query.trim().to_owned()), key: key(&text), text, filter, now }
    }

    /// Those with that id or past address come first, then matches by address, by the name's start
    /// and by its other words. Also returns where the next page begins.
    pub async fn page(
        &self,
        app: &App,
        after: Option<SearchPosition>,
        limit: usize,
    ) -> Result<(Vec<User>, Option<SearchPosition>), Fault> {
        let (mut found, mut rows_read, exact) = (Vec::new(), 0, self.exact(app).await?);
        let start = match self.list() {
            Some(_) => SearchPosition::Listed(String::new()),
            None => SearchPosition::Exact(0),
        };
        let mut next = Some(after.unwrap_or(start));
        if let Some(SearchPosition::Exact(given)) = next {
            let placed = exact
                .iter()
                .zip(1..)
                .map(|(user, count)| (user.clone(), SearchPosition::Exact(count)));
            found.extend(placed.skip(given).filter(|(user, _)| self.passes_filter(user)));
            next = Some(SearchPosition::Email(String::new()));
        }
        while found.len() <= limit
            && rows_read < MAX_ROWS_READ
            && let Some(position) = &next
        {
            let wanted =
                if rows_read == 0 { ROWS_AT_A_TIME.min(limit + 1) } else { ROWS_AT_A_TIME };
            let rows = self.read(app, position, wanted).await?;
            rows_read += rows.len();
            next = rows
                .get(wanted - 1)
                .map(|(_, last)| last.clone())
                .or_else(|| self.stage_after(position));
            found.extend(
                rows.into_iter().filter(|(user, position)| self.belongs_at(user, position, &exact)),
            );
        }
        if found.len() > limit {
            found.truncate(limit);
            next = found.last().map(|(_, position)| position.clone());
        }
        Ok((found.into_iter().map(|(user, _)| user).collect(), next))
    }

    /// After a takeover, the address that the owner gives is one that the account has left.
    async fn exact(&self, app: &App) -> Result<Vec<User>, Fault> {
        let mut users = Vec::from_iter(app.store.user(&self.id).await?);
        if self.text.contains('@') {
            let left = app.store.users_who_left(&self.text).await?;
            users.extend(left.into_iter().filter(|user| user.id != self.id));
        }
        Ok(users)
    }

    /// The filter whose users are read, in place of those who match the text.
    fn list(&self) -> Option<UserFilter> {
        self.filter.filter(|filter| {
            self.text.is_empty() || matches!(filter, UserFilter::Locked | UserFilter::Waiting)
        })
    }

    fn passes_filter(&self, user: &User) -> bool {
        match self.filter {
            Some(UserFilter::Disabled) => user.disabled,
            Some(UserFilter::Unverified) => !user.email_verified,
            _ => true,
        }
    }

    fn words(&self) -> impl Iterator<Item = &str> {
        words(&self.key).filter(|word| !word.is_empty())
    }

    /// The words to look up. Either may be the name's first, which the index leaves out.
    fn leads(&self) -> Vec<&str> {
        let mut leads: Vec<_> =
            self.words().last().into_iter().chain(self.words().next()).collect();
        leads.dedup();
        leads.retain(|_| !self.text.contains('@'));
        leads
    }

    async fn read(
        &self,
        app: &App,
        after: &SearchPosition,
        limit: usize,
    ) -> Result<Vec<(User, SearchPosition)>, Fault> {
        Ok(match (after, self.list()) {
            (SearchPosition::Listed(after), Some(filter)) => {
                let rows = app.store.users_who_are(filter, after, limit, self.now).await?;
                rows.into_iter().map(|(user, key)| (user, SearchPosition::Listed(key))).collect()
            }
            (SearchPosition::Word(at, word, id), None)
                if let Some(lead) = self.leads().get(*at) =>
            {
                let rows = app.store.users_by_word(lead, (word, id), limit).await?;
                let placed = |(user, word): (User, _)| {
                    let position = SearchPosition::Word(*at, word, user.id.to_string());
                    (user, position)
                };
                rows.into_iter().map(placed).collect()
            }
            (_, None) => app.store.search_users((&self.text, &self.key), after, limit).await?,
            (_, Some(_)) => Vec::new(),
        })
    }

    fn stage_after(&self, position: &SearchPosition) -> Option<SearchPosition> {
        let lead = match position {
            SearchPosition::Exact(_) | SearchPosition::Email(_) | SearchPosition::Name(..) => 0,
            SearchPosition::Word(lead, ..) => lead.saturating_add(1),
            SearchPosition::Listed(_) => return None,
        };
        (lead < self.leads().len())
            .then(|| SearchPosition::Word(lead, String::new(), String::new()))
    }

    /// Whether the user matches, and is met here for the first time.
    fn belongs_at(&self, user: &User, position: &SearchPosition, exact: &[User]) -> bool {
        let is_exact = exact.iter().any(|other| other.id == user.id);
        let name = key(user.name.as_str());
        let by_start = user.email.as_str().starts_with(&self.text) || name.starts_with(&self.key);
        let by_words =
            || self.words().all(|wanted| starts(&name).any(|word| word.starts_with(wanted)));
        match position {
            SearchPosition::Listed(_) => is_exact || by_start || by_words(),
            _ if is_exact || !self.passes_filter(user) => false,
            SearchPosition::Exact(_) | SearchPosition::Email(_) | SearchPosition::Name(..) => true,
            SearchPosition::Word(at, word, _) => {
                let least = |(at, lead): (usize, &str)| {
                    Some((at, starts(&name).skip(1).filter(|word| word.starts_with(lead)).min()?))
                };
                !by_start
                    && by_words()
                    && self.leads().into_iter().enumerate().find_map(least) == Some((*at, word))
            }
        }
    }
}

### Brazilian Portuguese, model-translated from en.ftl.

language-name = Português (Brasil)

## Dates and lengths of time

month =
    { $count ->
        [1] jan.
        [2] fev.
        [3] mar.
        [4] abr.
        [5] mai.
        [6] jun.
        [7] jul.
        [8] ago.
        [9] set.
        [10] out.
        [11] nov.
       *[12] dez.
    }
date = { $day } de { $month } de { $year }
moment = { $date } às { $time }
today = Hoje
yesterday = Ontem
just-now = agora mesmo
minutes-ago =
    { $count ->
        [one] há { $count } minuto
       *[other] há { $count } minutos
    }
hours-ago =
    { $count ->
        [one] há { $count } hora
       *[other] há { $count } horas
    }
days-ago =
    { $count ->
        [one] há { $count } dia
       *[other] há { $count } dias
    }
minutes =
    { $count ->
        [one] { $count } minuto
       *[other] { $count } minutos
    }
hours =
    { $count ->
        [one] { $count } hora
       *[other] { $count } horas
    }
days =
    { $count ->
        [one] { $count } dia
       *[other] { $count } dias
    }

## Why something was refused

refused-invalid-email = Digite um endereço de e-mail, como nome@example.com.
refused-email-taken = Esse e-mail já pertence a uma conta.
refused-email-unchanged = Esse já é o seu e-mail.
refused-invalid-name = Digite um nome de 1 a 100 caracteres, em uma só linha.
refused-password-too-short = Use pelo menos { $count } caracteres.
refused-password-too-long = Use no máximo { $count } caracteres.
refused-password-guessable = Escolha uma senha que não seja seu e-mail nem o nome deste serviço.
refused-password-common = Esta é uma das senhas mais comuns em vazamentos de dados, por isso é das primeiras que os golpistas tentam. Escolha outra.
refused-password-breached = Esta senha já apareceu em um vazamento de dados. Escolha outra.
refused-password-mismatch = As senhas não coincidem.
refused-wrong-credentials = E-mail ou senha incorretos.
refused-locked = Muitas tentativas com a senha incorreta. Tente novamente em { $duration } ou redefina sua senha.
refused-rate-limited = Muitas solicitações. Tente novamente em { $duration }.
refused-wrong-code = O código está incorreto ou já foi usado. Tente o próximo.
refused-codes-locked = Muitos códigos incorretos. Tente novamente em { $duration }. Se os códigos do app continuarem falhando, confira o relógio do celular.
refused-wrong-device-code = O código está incorreto, expirou ou já foi usado. Confira o que aparece no seu dispositivo.
refused-device-code-gone = O código expirou ou já foi usado. Gere um novo no seu dispositivo.
refused-link-expired = Este link expirou ou já foi usado.
refused-wrong-browser = Abra este link no navegador em que você o solicitou.
refused-another-account = Faça login na conta que fez a solicitação e abra o link novamente.
refused-another-user = Aquela página era de uma conta diferente da que está conectada agora, então nada foi alterado.
refused-account-disabled = Não é possível fazer login com esta conta. Fale com o suporte.
refused-sign-up-closed = Só é possível criar uma conta com convite.
refused-domain-barred = Endereços desse domínio não podem ser usados aqui. Use outro endereço.
refused-throwaway-domain = Esse endereço parece temporário. Use um que você vá manter.
refused-stale = O tempo se esgotou. Comece de novo.
refused-reset-lapsed = Esta página está desatualizada, então nenhuma senha foi salva agora. Se a nova senha não funcionar, peça um novo link.
refused-page-outdated = Esta página está desatualizada. Recarregue-a.
refused-not-approved = A página estava desatualizada, então nada foi aprovado.
refused-already-on = A verificação em duas etapas está ativada e a página estava desatualizada, então nada foi alterado agora.
refused-codes-replaced = Estes códigos de recuperação foram substituídos e não funcionam mais.
refused-passkey-rejected = A chave de acesso não funcionou. Tente novamente ou use outro método.
refused-upstream-cancelled = O login com { $provider } foi cancelado.
refused-upstream-denied = { $provider } não permitiu este login. Se não foi você quem cancelou, peça acesso ao seu administrador.
refused-upstream-failed = O login com { $provider } não funcionou. Tente novamente ou use outro método.
refused-upstream-taken = Essa conta { $provider } já está vinculada a outra conta deste serviço.
refused-last-way-in = Este é seu único método de login. Adicione outro antes de removê-lo.
refused-last-admin = Você é o único administrador do console. Primeiro, torne outra pessoa administradora.
refused-too-many = Você atingiu o limite por conta. Remova um item primeiro.
refused-invalid-scopes = Escolha pelo menos uma permissão.
refused-invalid-expiry = Escolha quando a chave expira: de 1 a 365 dias.
refused-level-too-low = Este app exige um login mais seguro. Faça login nele primeiro e depois crie a chave.
refused-nothing-to-wait-for = Não há nada nesta conta que exija espera.
refused-already-waiting = Já há uma solicitação desse tipo em espera. Cancele-a antes de fazer outra.
refused-no-longer-waiting = Essa solicitação não está mais em espera. Ela foi cancelada ou concluída.
refused-not-found = Esse item não existe mais.
refused-signed-out = Faça login para continuar.
refused-unconfirmed = Confirme que é você para continuar.
refused-wrong-mailed-code = O código está incorreto. Confira o e-mail mais recente.
refused-mailed-code-gone = Não é mais possível usar códigos para esta mensagem. Abra o link dela ou peça o reenvio.

## What happened to an account. These have no full stop: they are headings and parts of subjects.

event-user-created = Conta criada
event-user-deleted = Conta excluída
event-email-verified = E-mail confirmado
event-email-unverified = O endereço precisa ser confirmado novamente
event-name-changed = Nome alterado
event-language-changed = Seu idioma foi alterado
event-email-changed = E-mail alterado
event-email-change-undone = Alteração de e-mail desfeita
event-data-downloaded = Dados baixados
event-intrusion-reported = Um login foi denunciado como sendo de outra pessoa
event-recovery-requested = Uma recuperação foi solicitada
event-recovery-cancelled = Uma recuperação foi cancelada
event-recovery-completed = Uma recuperação foi concluída
event-signed-in = Login realizado
event-sign-in-failed = Falha no login
event-passwords-guessed = Alguém continua digitando senhas incorretas para sua conta
event-code-failed = Código incorreto na verificação em duas etapas
event-codes-locked = Alguém passou pela primeira etapa do login e depois errou o código muitas vezes
event-codes-guessed = Alguém continua passando pela primeira etapa do login e errando o código
event-signed-out = Saída da conta
event-session-ended = Uma sessão foi encerrada
event-signed-out-everywhere = Todas as sessões foram encerradas
event-reset-requested = Redefinição de senha solicitada
event-password-reset = Sua senha foi redefinida
event-password-changed = Sua senha foi alterada
event-password-removed = Sua senha foi removida
event-passkey-added = Uma chave de acesso foi adicionada
event-passkey-renamed = Uma chave de acesso foi renomeada
event-passkey-removed = Uma chave de acesso foi removida
event-provider-linked = Uma conta de outro serviço foi vinculada
event-provider-unlinked = Uma conta de outro serviço foi desvinculada
event-totp-enabled = A verificação em duas etapas foi ativada
event-totp-disabled = A verificação em duas etapas foi desativada
event-recovery-codes-replaced = Novos códigos de recuperação foram gerados
event-recovery-code-used = Um código de recuperação foi usado
event-api-key-created = Uma chave de API foi criada
event-api-key-revoked = Uma chave de API foi revogada
event-consent-given = Um app recebeu acesso
event-terms-accepted = Termos aceitos
event-consent-revoked = O acesso de um app foi removido
event-approval-given = Uma solicitação foi aprovada
event-code-reused = Um código de login foi usado duas vezes, por isso os tokens dele foram revogados
event-refresh-token-reused = Um token antigo foi reutilizado, por isso a sessão do app foi encerrada
event-user-invited = Convite enviado
event-user-updated = Dados alterados por um administrador
event-user-disabled = Conta desativada
event-user-enabled = Conta ativada
event-user-secured = Um administrador protegeu sua conta e encerrou todas as sessões
event-user-unlocked = Login desbloqueado
event-roles-changed = Funções alteradas
event-metadata-changed = Os dados de um app sobre sua conta mudaram
event-operator-added = Função atribuída no console
event-operator-removed = Função no console removida
event-operator-suspended = Função no console suspensa
event-operator-enrolled = Uma chave de acesso ou um app autenticador foi registrado para o console
event-user-viewed = Conta consultada no console
event-named-linked = Uma conta { $provider } foi vinculada
event-named-unlinked = Uma conta { $provider } foi desvinculada
detail-both = { $first } e { $second }
detail-moved = de { $old } para { $new }
detail-earlier-name = antes: { $name }
detail-password = senha
detail-mailed-link = link por e-mail
detail-code = código
detail-passkey = chave de acesso
detail-lost-mailbox = perda do acesso ao e-mail
detail-lost-passkeys = perda das chaves de acesso
detail-lost-authenticator = perda do app autenticador
detail-lost-device = perda das chaves de acesso e do app autenticador

## Requests that wait, after someone has lost a way to sign in

aim-mailbox = alterar seu e-mail
aim-passkeys = remover suas chaves de acesso
aim-authenticator = desativar a verificação em duas etapas
aim-device = remover suas chaves de acesso e desativar a verificação em duas etapas
aim-new-address = alterar seu e-mail para { $email }
danger-mailbox = alguém consegue fazer login como se fosse você. Redefina sua senha.
danger-passkeys = alguém consegue ler seus e-mails. Proteja sua conta de e-mail e depois redefina sua senha.
danger-authenticator = alguém consegue ler seus e-mails e tem sua senha ou uma conta vinculada. Proteja sua conta de e-mail e depois redefina sua senha.
danger-support = alguém pode ter se passado por você para a nossa equipe de suporte. Fale com o suporte.
warning-cancel = Se você não fez essa solicitação, cancele-a: { $danger }
warning-over = Se você não fez essa solicitação, { $danger }
warning-reported = Esta solicitação foi feita pelo link “Não fui eu” de um dos nossos e-mails. Se você usou esse link, deixe-a seguir. Se não usou, cancele-a: { $danger }
recover-title = Recupere sua conta
lost-mailbox = Perdeu o acesso ao seu e-mail?
lost-authenticator = Perdeu seu app autenticador?
lost-both = Perdi minhas chaves de acesso e meu app autenticador
recover-has-passkey = Sua conta tem uma chave de acesso, então você pode alterar o e-mail agora mesmo.
recover-has-passkey-hint = Para isso, você precisa da chave de acesso. Se também a perdeu, fale com o suporte de { $service }.
recover-no-passkeys = Sua conta não tem chaves de acesso, então não é preciso esperar.
recover-no-authenticator = A verificação em duas etapas está desativada, então não é preciso esperar.
recover-at-once = Você acabou de confirmar sua identidade, então pode fazer isso agora mesmo na sua conta.
recover-mailbox = Podemos alterar o e-mail da sua conta após uma espera de { $duration }.
recover-passkeys = Se você não tem mais nenhuma, podemos remover todas após uma espera de { $duration }.
recover-authenticator = Se você também perdeu os códigos de recuperação, podemos desativar a verificação em duas etapas após uma espera de { $duration }.
recover-device = Se você perdeu suas chaves de acesso, seu app autenticador e seus códigos de recuperação, podemos removê-los após uma espera de { $duration }.
recover-why-wait = Se a solicitação for de um golpista, a espera dá ao titular tempo para impedi-lo.
recover-ask = Pedir para { $aim }
recover-sign-in = Fazer login e continuar
recover-mailbox-needs = Você precisa da sua senha ou de uma conta vinculada, do seu código (se usar um) e de acesso ao novo e-mail.
recover-passkeys-needs = Você precisa de acesso ao seu e-mail e do seu código (se usar um).
recover-no-password = Se você não tem senha, selecione “Esqueceu a senha?” na próxima página e abra o link que vamos enviar.
recover-authenticator-needs = Você precisa da sua senha ou de uma conta vinculada, e de acesso ao seu e-mail. Redefinir a senha não resolve, pois a nova só é salva depois que você digita um código. Com uma chave de acesso, você pode fazer login e desativar a verificação na hora.
recover-device-needs = Isso vale para contas sem senha. Você precisa de acesso ao seu e-mail.
recover-lost-more = Se você perdeu mais do que isso, fale com o suporte de { $service }.
cancel-heading = Cancelar esta solicitação?
cancel-not = Manter a solicitação
waiting-heading = Sua solicitação está em espera
waiting-hint = Avisaremos por e-mail quando ela for concluída.
waiting-mailbox = Ela será cancelada se alguém redefinir ou alterar a senha, ou usar um link enviado ao e-mail antigo.
waiting-passkeys = Ela será cancelada se alguém redefinir ou alterar a senha, ou usar uma das chaves de acesso.
waiting-authenticator = Ela será cancelada se alguém redefinir ou alterar a senha, ou usar um código.
waiting-device = Ela será cancelada se alguém usar uma das chaves de acesso ou um código.

## Mail. Each has a subject, a lead, at most one button, and what to do if it wasn’t you.

mail-link-lifetime = O link só funciona uma vez e expira em { $duration }.
mail-ignore = Se não foi você, ignore esta mensagem. Nada foi alterado.
not-me = Não fui eu
mail-notice-subject = { $service }: { $what }
mail-verify-subject = Confirme o e-mail da sua conta { $service }
mail-verify = Confirme este e-mail para terminar de configurar sua conta { $service }.
mail-verify-without-code = Já existe uma conta { $service } preparada para este endereço, por isso não há código. Use o link para concluir a configuração.
mail-verify-button = Confirmar e continuar
mail-waitlist = Confirme este e-mail para entrar na lista de espera de { $service }.
mail-invitation-subject = Você recebeu um convite para usar { $service }
mail-invitation = Um administrador convidou você para criar uma conta { $service }.
mail-invitation-by = “{ $name }” convidou você para criar uma conta { $service }.
mail-invitation-app = Em seguida, você entrará em { $app }.
mail-invitation-unexpected = Se você não esperava este convite, ignore esta mensagem.
mail-invitation-button = Configurar minha conta
mail-registered-subject = Você já tem uma conta { $service }
mail-registered = Alguém tentou se cadastrar com este e-mail, mas ele já pertence a uma conta, por isso não enviamos um código. Faça login ou, se esqueceu a senha, redefina-a.
sign-in = Fazer login
reset-your-password = Redefinir senha
mail-reset-subject = Redefina a senha da sua conta { $service }
mail-reset = Alguém pediu para redefinir a senha da sua conta { $service }.
choose-new-password = Escolher nova senha
mail-unlock-subject = Desbloqueie o login na sua conta { $service }
mail-unlock = Houve muitas tentativas com a senha incorreta na sua conta. Abra este link no navegador em que você quer fazer login para poder digitar sua senha nele imediatamente.
mail-unlock-not-you = Se você não pediu isso, não precisa fazer nada. O link sozinho não permite que ninguém entre.
unlock = Desbloquear este navegador
mail-presence-subject = Confirme que é você na sua conta { $service }
mail-presence = Abra este link no navegador em que você o solicitou.
mail-presence-not-you = Se não foi você, alguém está conectado à sua conta. Redefina sua senha para encerrar a sessão dessa pessoa.
mail-presence-button = Confirmar que sou eu
mail-upstream = Alguém está fazendo login com { $provider } e informou este e-mail. Abra este link no mesmo navegador para continuar.
mail-new-address-subject = Confirme o novo e-mail da sua conta { $service }
mail-new-address = Alguém pediu para usar este endereço como novo e-mail da própria conta { $service }. Abra este link em um navegador conectado a essa conta.
confirm-address = Confirmar este e-mail
mail-in-use-subject = Este e-mail já tem uma conta { $service }
mail-in-use = Alguém pediu para usar este e-mail em outra conta. Isso não é possível enquanto ele tiver uma conta própria.
mail-moved-subject = O e-mail da sua conta { $service } foi alterado
mail-moved = Sua conta agora usa { $email } no lugar deste endereço.
mail-support-now = Se não foi você, fale com o suporte imediatamente.
mail-new-browser-subject = Novo login na sua conta { $service }
mail-new-browser = Sua conta acabou de ser usada em um navegador que ainda não conhecíamos. Se foi você, não precisa fazer nada.
mail-new-browser-not-you = Se não foi você, use o link para encerrar todas as sessões e redefinir sua senha.
mail-guessed = Houve muitas tentativas com a senha incorreta na sua conta recentemente. Se foi você, não precisa fazer nada.
mail-guessed-not-you = Se não foi você, alguém está tentando adivinhar sua senha. Confira se ela é longa e não é usada em nenhum outro lugar, e adicione uma chave de acesso ou a verificação em duas etapas.
review-security = Revisar a segurança
mail-change-not-you = Se não foi você, redefina sua senha agora.
mail-change = { $what }. Se foi você, não precisa fazer nada.
mail-name = Nome: “{ $name }”
mail-agent-name = Ele se apresenta como “{ $name }”. Ninguém verificou esse nome.
mail-by-administrator = { $what }. Um administrador fez essa alteração na sua conta.
mail-way-in-not-you = Se não foi você, use o link para desfazer isso e encerrar todas as sessões.
mail-factor-not-you = Se não foi você, use o link. Ele encerra todas as sessões e cria uma solicitação para { $aim }, que será concluída após uma espera.
mail-first-passkey = Uma chave de acesso foi adicionada. A partir de agora, será preciso usar uma chave de acesso para alterar seus métodos de login. Se foi você, não precisa fazer nada.
mail-first-passkey-not-you = Se não foi você, use o link para removê-la e encerrar todas as sessões.
mail-merged-not-you = Se não foi você, use o link para encerrar todas as sessões.
mail-merged-subject = { $service }: Houve mais atividades na sua conta
mail-merged = Como enviamos muitos avisos nos últimos tempos, reunimos estes em uma só mensagem.
mail-deleted-subject = Sua conta { $service } foi excluída
mail-deleted = Sua conta e o histórico de logins dela foram excluídos.
mail-deleted-not-you = Se não foi você, fale com o suporte.
mail-lost-mailbox = Alguém que perdeu o acesso ao e-mail pediu para usar este endereço na própria conta { $service }. Abra este link no navegador em que você fez a solicitação.
mail-request-subject = { $service }: Confirme sua solicitação para { $aim }
mail-request = Alguém pediu para { $aim }. Abra este link no navegador em que você fez a solicitação.
mail-request-not-you = Se não foi você, alguém consegue fazer login no seu lugar. Redefina sua senha.
confirm-request = Confirmar solicitação
cancel-request = Cancelar solicitação
mail-secured = Um link de um dos nossos e-mails foi usado para proteger sua conta { $service }, associada a este endereço. Todas as sessões foram encerradas e a senha foi removida.
mail-secured-passkeys = Um link de um dos nossos e-mails foi usado para proteger sua conta { $service }, associada a este endereço. Todas as sessões foram encerradas e a senha foi removida. Também foram removidas chaves de acesso.
mail-secured-administrator = Um administrador protegeu sua conta { $service }, associada a este endereço. Todas as sessões foram encerradas e a senha foi removida, assim como qualquer método de acesso que um invasor possa ter adicionado.
mail-secured-subject = Sua conta { $service } foi protegida
mail-secured-unexpected = Se você não esperava por isso, fale com o suporte.
mail-news-due = Isso será feito a partir de { $moment }, a menos que você cancele.
mail-news-waiting-subject = { $service }: Há uma solicitação em espera para { $aim }
mail-news-due-subject = { $service }: A solicitação para { $aim } será concluída em até um dia
mail-news-done-subject = { $service }: A solicitação para { $aim } foi concluída
mail-news-done = Isso já foi feito.
mail-news-done-not-you = Se você não fez essa solicitação, fale com o suporte imediatamente.
mail-news-cancelled-subject = { $service }: A solicitação para { $aim } foi cancelada
mail-news = Em { $moment }, alguém usando { $device } pediu para { $aim }. { $outcome }
mail-cancelled-session = A solicitação foi cancelada por alguém conectado à conta.
mail-cancelled-link = A solicitação foi cancelada pelo link de uma destas mensagens.
mail-cancelled-administrator = A solicitação foi cancelada por um administrador.
mail-cancelled-changed = A solicitação foi cancelada devido a uma alteração na conta.
mail-cancelled-used = A solicitação foi cancelada porque o que havia sido declarado perdido foi usado.
mail-cancelled-taken = A solicitação foi cancelada porque esse e-mail agora pertence a uma conta.
mail-origin-administrator = Por um administrador, em { $moment }.
mail-origin = Usando { $device }, em { $moment }.
mail-origin-none = Enviado em { $moment }.
mail-held-once = { $what }. { $origin }
mail-held-often = { $what } ({ $count } vezes). Última vez: { $origin }
notice-new-browser = Alguém fez login em um novo navegador
notice-agent-allowed = Um app externo recebeu acesso à sua conta
notice-device-allowed = Um dispositivo recebeu acesso à sua conta
notice-app-allowed = { $app } recebeu um acesso que continua depois que você sai da conta
device-of-support = as ferramentas da nossa equipe de suporte
mail-code = Digite este código na página em que você se cadastrou. Ele expira em { $duration }.
mail-code-warning = Não informe este código a ninguém. Nós nunca vamos pedi-lo a você.
mail-code-or-link = Ou continue neste dispositivo.

## Devices

device-name = { $browser } no { $system }
device-unknown = Navegador desconhecido
device-at = { $device } em { $place }

## Around every page

help = Ajuda
terms = Termos
privacy = Privacidade
title-error = Erro:
language = Idioma

## Fields, buttons and links that many pages share

help-ask = Precisa de ajuda?
help-contact = Fale com o suporte
help-unlinked = Precisa de ajuda? Fale com o suporte de { $service }.
email = E-mail
hide = Ocultar
show = Mostrar
password-hint = Pelo menos 10 caracteres. Uma boa opção é usar algumas palavras sem relação entre si.
password-again = Repita a senha
passkey-exists = Este dispositivo já tem uma chave de acesso para sua conta.
passkey-unused = A chave de acesso não foi usada. Tente novamente ou use outro método.
last-used = Último usado
continue-with = Continuar com { $provider }
request-waits = Em { $moment }, alguém usando { $device } pediu para { $aim }. Isso será feito a partir de { $due }.
no-passkeys-here = Este navegador não consegue usar chaves de acesso. Tente outro ou ative o JavaScript.
copied = Copiado
copy = Copiar
continue = Continuar
cancel = Cancelar
back = Voltar
done = Concluir
name = Nome
password = Senha
new-password = Nova senha
new-email = Novo e-mail
code = Código
back-to-sign-in = Voltar para o login
go-to-sign-in = Ir para o login
go-to-account = Ir para sua conta
back-to-account = Voltar para sua conta
send-link = Enviar link
email-me = Receber link por e-mail
use-passkey = Usar chave de acesso
create-passkey = Criar chave de acesso
lost-this-mailbox = Perdeu o acesso a este e-mail?
lost-passkeys = Perdeu suas chaves de acesso?
confirm-presence = Confirme que é você
not-yet = Isso ainda não foi feito. Confirme que é você e voltará para onde estava.
signed-out-first = Sua sessão não está ativa, então nada foi feito agora. Entre e você voltará para onde estava.
press-again = Você confirmou que é você. A ação anterior não foi realizada, então clique de novo.
set-up-authenticator = Configurar app autenticador
change-address = Alterar e-mail

## Signing in

dont-link = Não vincular { $provider }
sign-in-show-mailbox = Confirme que o e-mail { $email } é seu para acessar { $app }.
sign-in-again-lead = Faça login novamente para acessar { $app }.
sign-in-heading = Faça login em { $app }
sign-in-linking = Este e-mail já tem uma conta. Confirme que ela é sua para vincularmos { $provider } a ela.
sign-in-no-way = Esta conta não tem senha nem conta vinculada.
forgot-password = Esqueceu a senha?
locked-hint = Sabe sua senha? Podemos enviar um link que desbloqueia este navegador agora.
or = ou
new-here = Não tem conta?
create-an-account = Criar uma conta
lost-phone-and-codes = Perdeu o celular e os códigos de recuperação?
not-now = Agora não
other-account = Usar outra conta
start-over = Recomeçar
code-heading = Digite seu código
code-lead = Abra seu app autenticador para acessar { $app }. Você também pode usar um código de recuperação.
code-for-reset = Sua nova senha só será salva depois que você digitar o código.
code-cancels = Se você digitar um código, a solicitação será cancelada.
check-lead = Para isso, é preciso mais uma verificação da sua conta { $email }.
check-linking = Para vincular a conta { $provider } { $other }, é preciso mais uma verificação da sua conta { $email }.
check-for-app = Para isso, { $app } exige um login mais seguro. Antes de configurá-lo, é preciso mais uma verificação da sua conta { $email }.
open-link-here = Abra o link neste navegador.
passkey-heading = Use sua chave de acesso
passkey-linking = Para vincular a conta { $provider } { $other }, você precisa da sua chave de acesso.
passkey-for-app = Para isso, { $app } exige uma chave de acesso.
passkey-lead = Confirme que é você. Como sua conta tem uma chave de acesso, nenhum outro método é aceito para isso.
passkey-for-reset = Como sua conta tem uma chave de acesso, a nova senha só será salva depois que você usar a chave.
enrol-heading = Primeiro, proteja sua conta
enrol-passkey = Para isso, { $app } exige uma chave de acesso. A configuração leva um minuto.
enrol-factor = Para isso, { $app } exige mais do que uma senha. A configuração leva um minuto.
review-cancelled = Uma solicitação foi cancelada
review-waiting = Há uma alteração em espera na sua conta
review-disproved = Alguém havia pedido para { $aim }. Seu login cancelou essa solicitação.
ways-heading = Todos estes métodos são seus?
ways-lead = Sua nova senha foi salva. Estes métodos também dão acesso à sua conta, então remova os que você não reconhece.
ways-mine = Todos são meus
way-passkey = Chave de acesso
offer-heading = Faça login mais rápido da próxima vez
offer-lead = Com uma chave de acesso, você faz login com a digital, o rosto ou o bloqueio de tela, e não há o que roubar por phishing. Você também pode adicionar uma depois, na sua conta.
signed-in-as = Você fez login como { $email }.
keep-account = Continuar com esta conta
address-title = Seu e-mail
address-heading = Qual é o seu e-mail?
address-lead = { $provider } não nos informou seu e-mail. Enviaremos um link para você confirmá-lo.
sign-in-another-way = Fazer login de outra forma
back-to-app = Voltar para o app
back-to-app-lead = Se nada acontecer, selecione “Continuar”.
log-out = Sair
log-out-heading = Sair de { $app }?
stay-signed-in = Continuar na conta

## Signing up, and resetting a password

sign-up = Cadastrar-se
sign-up-heading = Cadastre-se em { $app }
sign-up-lead = Enviaremos por e-mail um código e um link para você configurar sua conta.
waitlist-heading = Entre na lista de espera de { $app }
waitlist-lead = Enviaremos um link para confirmar seu endereço e um convite quando chegar a sua vez.
waitlist-join = Entrar na lista de espera
waitlist-confirm = Confirme que { $email } deve entrar na lista de espera.
waitlisted = Você está na lista de espera
waitlisted-lead = Enviaremos um convite para { $email } quando chegar a sua vez.
terms-heading = Aceite os termos
terms-changed = Os termos mudaram
terms-lead = Para usar { $app } como { $email }, leia e aceite os termos.
terms-read = Ler os termos em uma nova aba
terms-accept = Aceitar e continuar
work-heading = Um momento
work-lead = Estamos recebendo mais solicitações que o normal, por isso seu e-mail ainda não foi enviado.
work-wait = Aguarde { $duration } e continue.
work-running = Seu navegador está fazendo uma breve verificação e continuará sozinho.
have-account = Já tem uma conta?
check-mail-code-label = Código de 8 dígitos
send-again = Reenviar
check-mail = Confira seu e-mail
check-mail-code = Enviamos uma mensagem para { $email }. Digite aqui o código ou abra o link que está nela.
check-mail-reset = Se existe uma conta com { $email }, enviamos para esse e-mail um link para escolher uma nova senha.
check-mail-unlock = Se existe uma conta com { $email }, enviamos para esse e-mail um link que desbloqueia este navegador. Um link anterior que você não tenha usado também pode funcionar.
check-mail-link = Enviamos uma mensagem para { $email }. Siga as instruções para continuar.
check-mail-limit = { $email } atingiu o limite de mensagens por enquanto, então não espere uma nova. Use a mais recente ou peça de novo em { $duration }.
check-mail-hint = A mensagem pode levar um minuto para chegar ou cair no spam.
check-mail-trial = Neste teste, os e-mails chegam aqui:
set-up-heading = Configure sua conta
set-up-lead = Falta só um passo para acessar { $app }.
create-account = Criar conta
signs-out-elsewhere = Todas as suas outras sessões serão encerradas.
ends-agents = Os agentes e dispositivos que você conectou terão de pedir acesso de novo.
save-password = Salvar senha
reset-lead = Enviaremos um link por e-mail para você escolher uma nova.

## Where a mailed link leads

link-secure-button = Proteger minha conta
link-wait-button = Iniciar a espera
link-title = Confirmar
link-verify = Confirme seu e-mail
link-verify-lead = Confirme que o e-mail { $email } é seu para poder fazer login novamente.
link-move = Confirme seu novo e-mail
link-move-lead = O e-mail da conta será alterado de { $old } para { $new }.
not-you-heading = Não foi você?
link-secure-passkeys = Vamos encerrar todas as sessões de { $email }, revogar as chaves de API da conta, remover a senha e todas as chaves de acesso e enviar um link por e-mail para você escolher uma nova senha.
link-secure-pauses = Uma nova chave de acesso ou um novo app autenticador só poderá aprovar operações, como pagamentos, depois de { $duration }.
link-secure-suspends = Sua função no console e suas chaves de administração serão suspensas.
link-secure = Vamos encerrar todas as sessões de { $email }, revogar as chaves de API da conta, remover a senha e enviar um link por e-mail para você escolher uma nova.
link-secure-unlinks = A conta { $provider } mencionada no nosso e-mail será desvinculada.
link-secure-waits = Também será criada uma solicitação para { $aim }. Isso será feito daqui a { $duration }, a menos que a solicitação seja cancelada.
link-secure-hint = Se você usa a verificação em duas etapas, vai precisar do app autenticador ou de um código de recuperação para voltar a entrar. Se perdeu os dois, não continue: altere sua senha.
link-wait = Iniciar a espera?
link-wait-lead = Na conta { $email }, você pediu para { $aim }. Isso será feito daqui a { $duration }, a menos que a solicitação seja cancelada.
link-presence-lead = Continue como { $email }.
link-unlock-lead = Depois, você poderá digitar aqui a senha de { $email }, mesmo que outra pessoa tenha tentado adivinhá-la.

## Allowing an app or a device, and approving what an app asks

device-heading = Conecte um dispositivo
device-lead = Digite o código que aparece na sua TV ou no seu terminal. Nunca use um código enviado por outra pessoa.
approve = Aprovar
approve-lead = { $app } pede que você aprove isto como { $email }.
approve-hint = Aprove só o que foi iniciado por você, nunca porque alguém pediu em uma ligação.
approve-with-passkey = Aprovar com chave de acesso
approve-code = Novo código do seu app autenticador
approve-code-hint = Códigos de recuperação não funcionam aqui.
paused-heading = Você ainda não pode aprovar isto
paused-lead = Suas chaves de acesso foram removidas por um link enviado por e-mail. Como pode não ter sido você, nada do que foi configurado desde então poderá ser usado para aprovar até { $moment }.
decline = Recusar
lost-phone = Perdeu o celular?
consent-title = Permitir acesso
consent-heading = Permitir que { $app } use sua conta?
consent-device = Só permita se foi você quem iniciou isto, em um dispositivo que está na sua frente. Se alguém enviou este código ou link para você, selecione “Negar”: caso contrário, essa pessoa entrará na sua conta.
consent-unchecked = Ninguém da equipe de { $service } verificou este app, e ele escolheu o próprio nome. Só permita se você acabou de pedir que ele se conectasse.
consent-third-party = Este app não é operado por { $service }.
consent-source = Origem
your-account = Sua conta
consent-resources = Acesso a
consent-destination = Sua resposta vai para
consent-device-code = O dispositivo mostra
consent-device-origin = Origem da solicitação
consent-permissions = Pede permissão para
permission-none = Saber qual é a sua conta
allow = Permitir
deny = Negar
consent-hint = Você pode remover este acesso a qualquer momento na sua conta.
app-unnamed = Um app sem nome
app-unverified = não verificado
place-program = um programa neste dispositivo ({ $host })
place-scheme = o app deste dispositivo que abre links “{ $scheme }:”
permission-openid = Saber quem você é
permission-profile = Ver seu nome e suas funções
permission-email = Ver seu endereço de e-mail
permission-roles = Ver suas funções
permission-groups = Ver seus grupos
permission-offline = Manter este acesso depois que você sair
permission-other = Usar a permissão “{ $scope }”
consent-same-network = { $place }, na mesma rede que este navegador
consent-other-network = { $place }, em uma rede diferente da deste navegador

## Pages that only say something

link-expired = Este link não funciona mais
wrong-browser = Você está em outro navegador
sign-in-first = Primeiro, faça login
nothing-to-cancel = Não há nada para cancelar
sign-up-closed = O cadastro está fechado
did-not-work = Algo deu errado
get-new-link = Receber novo link
bad-request-lead = O app que trouxe você até aqui pediu algo que não podemos fazer. Volte para o app e tente novamente. Se acontecer de novo, avise o suporte dele.
bad-request = Esta solicitação não é válida
trouble-not-found = Não há nada neste endereço.
trouble-ours = Ocorreu um erro do nosso lado.
trouble-busy = Não podemos fazer isso agora. Tente novamente em instantes.
trouble-forged = Não conseguimos confirmar que este formulário é nosso. Verifique se os cookies estão permitidos. Depois, volte, recarregue a página e tente novamente.
trouble-unreadable = Não conseguimos processar o que seu navegador enviou. Volte e tente novamente.
not-found = Página não encontrada
expired-lead = Ela só ficou disponível por pouco tempo. O que você fez continua valendo, e nada foi feito duas vezes.
secret-gone = Não podemos mostrar de novo. Se você não guardou, substitua na sua conta.
expired = Esta página expirou
confirmed = E-mail confirmado
confirmed-lead = Você pode fazer login como antes.
moved = E-mail alterado
moved-lead = A partir de agora, você faz login como { $email }. Se outra pessoa tinha acesso ao seu e-mail antigo, altere também sua senha.
secured = Todas as sessões foram encerradas
secured-lead = Enviamos um link para { $email }. Abra-o para escolher uma nova senha.
secured-ways = Estes métodos ainda dão acesso à sua conta. Depois de fazer login, remova os que você não reconhece.
wait-then-reset = Se a redefinição da senha pedir um código ou uma chave de acesso que você não tem, espere até lá e peça um novo link.
logged-out = Você saiu da conta
logged-out-lead = Você pode fechar esta aba.
sign-in-again = Fazer login novamente
cancelled = Solicitação cancelada
cancelled-lead = Esta solicitação não será executada. { $warning }
connected = Seu dispositivo está conectado
connected-lead = Ele continuará em alguns segundos. Você pode fechar esta aba.
not-connected = O dispositivo não foi conectado
not-connected-lead = Ele não tem acesso à sua conta. Você pode fechar esta aba.
signed-in = Você fez login
signed-in-lead = Você já pode voltar para { $app }.
continue-to = Continuar para { $app }
closed-lead = Ela já foi respondida ou expirou. Nada foi alterado agora. Confira em { $app } antes de tentar novamente.
closed-no-access = Ela já foi respondida ou expirou. Nenhum acesso foi concedido agora. Se ainda quiser conectar, comece de novo no app ou no dispositivo.
go-to = Ir para { $app }
closed = Esta solicitação está encerrada
password-fine = A senha é longa o suficiente e não é comum.
go-back-to = Voltar para { $place }
enter-new-code = Digitar novo código
log-out-here = Sair da conta aqui

## Account

logged-out-everywhere = Você saiu de todas as sessões
logged-out-everywhere-lead = As sessões foram encerradas em todos os apps e navegadores, inclusive neste.
deleted = Conta excluída
deleted-lead = Excluímos sua conta e encerramos todas as suas sessões.
profile = Perfil
security = Segurança
devices = Dispositivos
apps-and-keys = Apps e chaves
activity = Atividade
last-used-when = Último uso: { $when }
never-used = Sem uso até agora
done-linked = Conta { $provider } vinculada.
done-unlinked = Conta { $provider } desvinculada. As sessões e chaves de API obtidas com ela deixaram de valer.
done-renamed = Nome salvo.
done-address-kept = A troca de endereço foi cancelada.
done-language-saved = Idioma salvo.
done-password-changed = Senha alterada. Suas outras sessões foram encerradas, e as chaves de API criadas com a senha antiga foram revogadas.
done-password-removed = Senha removida. Suas outras sessões foram encerradas, e as chaves de API criadas com ela foram revogadas.
done-session-ended = Sessão encerrada.
done-consent-revoked = O app não tem mais acesso.
done-passkey-added = Chave de acesso adicionada.
done-passkey-renamed = Chave de acesso renomeada.
done-passkey-removed = Chave de acesso removida. As sessões e chaves de API obtidas com ela deixaram de valer.
done-authenticator-off = Verificação em duas etapas desativada. As sessões e chaves de API obtidas com ela deixaram de valer.
done-key-revoked = Chave de API revogada.
codes-file = Códigos de recuperação da conta { $service }. Cada um só funciona uma vez.
your-data = Seus dados
data-copy = Uma cópia dos seus dados
data-copy-lead = Todos os dados que temos sobre você, com o histórico completo.
download-data = Baixar meus dados
leave = Exclusão definitiva
leave-lead = A exclusão da sua conta não pode ser desfeita.
profile-lead = Como os apps identificam você e como entramos em contato.
save-name = Salvar nome
language-of-account = Idioma das páginas e dos e-mails
save-language = Salvar idioma
delete-account = Excluir minha conta
next-codes = Seus códigos de recuperação estão acabando
next-codes-lead = Gere novos agora para não ficar sem acesso se perder o celular.
next-passkey = Proteja sua conta com uma chave de acesso
next-passkey-lead = Ela é mais rápida que uma senha, e um site falso não consegue roubá-la.
next-authenticator = Ative a verificação em duas etapas
next-authenticator-lead = Assim, roubar sua senha ou uma conta vinculada não basta para entrar.
next-spare = Adicione uma chave de acesso reserva
next-spare-lead = Sua única chave de acesso está em um só dispositivo e seria perdida junto com ele.
next-nothing = Sua conta está bem protegida
next-nothing-lead = De vez em quando, confira se você reconhece todos os dispositivos conectados.
passkeys = Chaves de acesso
synced = Sincronizada
not-synced = Em um só dispositivo
rename = Renomear
remove = Remover
add-passkey = Adicionar chave de acesso
signing-in = Métodos de login
password-set = Definida
remove-password = Remover senha
password-not-set = Não definida
two-step = Verificação em duas etapas
two-step-on = Ativada. O login pede um código do seu app.
turn-off = Desativar
recovery-codes = Códigos de recuperação
codes-left =
    { $count ->
        [0] Não resta nenhum código de recuperação
        [one] Resta { $count } código de recuperação
       *[other] Restam { $count } códigos de recuperação
    }
new-codes = Gerar novos códigos
two-step-off = Desativada. Ative para exigir um código de um app a cada login.
unlink = Desvincular
link-provider = Vincular { $provider }
security-lead = Como você faz login e como recupera o acesso.
next-codes-button = Gerar novos códigos
next-passkey-button = Configurar
next-authenticator-button = Começar
review-devices = Revisar dispositivos
added-on = Adicionada em { $date }
passkeys-lead = Faça login com a digital, o rosto ou o bloqueio de tela.
cannot-make-passkeys = Este navegador não consegue criar chaves de acesso.
change-password = Alterar senha
add-password = Adicionar senha
linked = Conta vinculada
not-linked = Conta não vinculada
sessions = Suas sessões ativas
this-browser = Este navegador
end-session = Encerrar
all-devices = Todos os dispositivos
all-devices-lead = Encerra as sessões em todos os apps e navegadores, inclusive neste.
end-api-keys = Revogar também minhas chaves de API
ends-api-keys = Suas chaves de API também são revogadas.
log-out-everywhere = Sair de todas as sessões
devices-lead = Encerre qualquer sessão que você não reconheça.
apps-with-access = Apps com acesso
remove-access = Remover acesso
no-apps = Você não deu acesso à sua conta a nenhum outro app.
api-keys = Chaves de API
revoke = Revogar
approvals = Suas aprovações
apps-lead = O que pode agir em seu nome.
connects-through = Conecta-se usando { $place }
key-too-weak = Não funciona: este app agora exige uma chave criada após um login mais seguro.
expires-on = Expira em { $date }
api-keys-lead = As chaves permitem que seus scripts usem um app em seu nome.
create-a-key = Criar uma chave
with-passkey = Com sua chave de acesso
with-authenticator = Com seu app autenticador
approval-used = Usada pelo app
approval-unused = Não usada pelo app
approvals-withheld = Algumas aprovações estão ocultas porque o app delas exige um login mais seguro que o atual.
no-activity = Não há atividade para mostrar.
newest = Atividade mais recente
older = Atividade anterior
activity-lead = O que aconteceu na sua conta. Confira com atenção o que está marcado.
by-administrator = Por um administrador
secure-steps = Proteja sua conta
secure-steps-lead = Uma falha no login ou uma solicitação de link significa que ninguém entrou. Se você não reconhece alguma outra atividade, aja agora.
secure-by-mail = Se avisamos você por e-mail, use primeiro o link dessa mensagem. Ele encerra todas as sessões e é o que desfaz mais alterações.
secure-password = Altere sua senha. Isso encerra as sessões em todos os outros dispositivos.
secure-ways-in = Remova as chaves de acesso e contas vinculadas que você não reconhece.
secure-apps = Remova os apps e as chaves de API que você não reconhece.
secure-devices = Encerre as sessões que você não reconhece.
change-your-address = Altere seu e-mail
change-your-address-lead = Você continua fazendo login como { $email } até confirmar o novo.
address-pending = A troca do seu endereço para { $email } aguarda o link que enviamos para lá. Alterar sua forma de entrar ou sair de todos os lugares cancela a troca.
change-your-password = Altere sua senha
change-your-password-lead = Isso encerra todas as suas outras sessões e revoga as chaves de API que você criou após fazer login com a senha antiga.
ask-delete = Excluir sua conta?
ask-delete-lead = A conta { $email } será excluída, com seus métodos de login, sessões, chaves e histórico. Isso não pode ser desfeito.
ask-delete-evidence = O registro de cada operação que você aprovou, como um pagamento, é mantido como prova. Ele é apagado { $duration } após a aprovação.
remove-passkey = Remover chave de acesso
add-passkey-lead = Você fará login com a digital, o rosto ou o bloqueio de tela. A partir daí, será preciso usar uma chave de acesso para alterar seus métodos de login.
cannot-make-passkeys-here = Este navegador não consegue criar chaves de acesso. Tente outro ou ative o JavaScript.
rename-passkey = Renomeie sua chave de acesso
passkey-name = Nome desta chave de acesso
save = Salvar
ask-remove-passkey = Remover esta chave de acesso?
way-will-end = Você não poderá mais fazer login com { $name }. As outras sessões e as chaves de API obtidas com esse método deixarão de valer.
ask-link = Vincule sua conta { $provider }
ask-link-lead = Você escolherá a conta em { $provider } e depois poderá fazer login com ela.
ask-unlink = Desvincular esta conta { $provider }?
ask-remove-password = Remover sua senha?
ask-remove-password-lead = Você fará login de outra forma. Suas outras sessões serão encerradas, e as chaves de API criadas com a senha serão revogadas.
ask-turn-off = Desativar a verificação em duas etapas?
ask-turn-off-lead = O login não pedirá mais um código, e seus códigos de recuperação deixarão de funcionar. As outras sessões e as chaves de API obtidas com um código deixarão de valer.
ask-new-codes = Gerar novos códigos de recuperação?
ask-new-codes-lead = Os que você tem agora deixarão de funcionar.
download-your-data = Baixe seus dados
new-key = Crie uma chave de API
new-key-lead = Quem tiver a chave poderá usar { $app } em seu nome, com as permissões que você escolher.
permissions = Permissões
expires-in = Expira em
create-key = Criar chave
which-app = Para qual app é a chave?
made-key = Sua nova chave de API
made-key-lead = Copie a chave agora. Após cinco minutos, ou assim que você continuar, não poderemos mostrá-la de novo.
enrol = Configure seu app autenticador
enrol-lead = Leia este QR code com o app e digite o código que ele mostrar. As sessões nos seus outros navegadores serão encerradas.
enrol-replaces = A verificação em duas etapas já está ativada. Se você continuar, seu app autenticador e seus códigos de recuperação atuais deixarão de funcionar.
enrol-qr = QR code para seu app autenticador
enrol-open = Abrir no app
enrol-type = Não consegue ler o QR code? Digite esta chave:
turn-on = Ativar
save-codes = Salve seus códigos de recuperação
save-codes-lead = Cada um permite entrar uma vez se você perder o celular. Guarde-os em um lugar seguro. Após cinco minutos, ou assim que você continuar, não poderemos mostrá-los de novo.
download = Baixar
print = Imprimir
saved-codes = Já salvei os códigos
back-to-named = Voltar para { $app }

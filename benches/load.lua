-- One wrk script for every workload. It checks each reply, and counts finished pieces of work.
-- Arguments: WORKLOAD FOLDER AUTHORIZATION QUERY VERIFIER FIRST_SEEN_EVERY. FOLDER holds the lists
-- that are used, and gets back those that change.

local workload, basic, query, verifier, first_seen_every
local form = "application/x-www-form-urlencoded"
local lists, turns = {}, {}
local codes, sent = {}, {}
local checks = 0

-- A queue's items are used once.
local queues = {}

-- Globals, so that done() can read them from the thread.
finished, wrong, example, folder = 0, 0, "", ""

local uses = {
  userinfo = { "access" }, introspection = { "access" }, liveness = { "refresh" }, membership = { "refresh" }, refresh = {}, mint = {},
  authorize = { "cookies" }, password = { "passwords" }, mixed = { "access", "cookies", "passwords" },
}

local function read(name)
  local lines = {}
  for line in io.lines(folder .. "/" .. name) do lines[#lines + 1] = line end
  return lines
end

local function next_of(name)
  turns[name] = (turns[name] or math.random(#lists[name])) % #lists[name] + 1
  return lists[name][turns[name]]
end

-- wrk cannot hand done() a nested table, so the items are a global too.
local function open_queue(name, items)
  queues[name], _G[name] = { items = items, first = 1, last = #items }, items
end

local function take(queue)
  local item = queue.items[queue.first] or "none-left"
  queue.items[queue.first], queue.first = nil, queue.first + 1
  return item
end

local function put(queue, item)
  queue.last = queue.last + 1
  queue.items[queue.last] = item
end

local function access_token()
  checks = checks + 1
  return queues.unseen and checks % first_seen_every == 0 and take(queues.unseen) or next_of("access")
end

local function post(path, body)
  return wrk.format("POST", path, { ["Authorization"] = basic, ["Content-Type"] = form }, body)
end

local requests = {}

function requests.userinfo()
  return wrk.format("GET", "/oauth/userinfo", { ["Authorization"] = "Bearer " .. access_token() })
end

function requests.introspection()
  return post("/oauth/introspect", "token=" .. access_token())
end

-- What the Auth.js package sends for each protected request.
function requests.liveness()
  return post("/oauth/introspect", "token=" .. next_of("refresh"))
end

-- The same, on a page of an organization.
function requests.membership()
  return post("/oauth/introspect", "organization=large&token=" .. next_of("refresh"))
end

-- Each token is sent once, and its successor joins the end.
function requests.refresh()
  local token = take(queues.refresh)
  if workload == "refresh" then sent[token] = true end
  return post("/oauth/token", "grant_type=refresh_token&refresh_token=" .. token)
end

requests.mint = requests.refresh

function requests.authorize()
  local code = table.remove(codes)
  if not code then return wrk.format("GET", "/oauth/authorize?" .. query, { ["Cookie"] = next_of("cookies") }) end
  local redirect = query:match("redirect_uri=[^&]+")
  return post("/oauth/token", "grant_type=authorization_code&" .. redirect .. "&code_verifier=" .. verifier .. "&code=" .. code)
end

function requests.password()
  local cookie, body = next_of("passwords"):match("(%S+) (%S+)")
  return wrk.format("POST", "/login", { ["Cookie"] = cookie, ["Content-Type"] = form }, body)
end

function requests.mixed()
  local dice = math.random(1000)
  if dice <= 2 then return requests.password() end
  if dice <= 30 then return requests.authorize() end
  if dice <= 200 then return requests.refresh() end
  return dice <= 400 and requests.userinfo() or requests.introspection()
end

function init(arguments)
  workload, folder, basic, query, verifier = unpack(arguments)
  first_seen_every = tonumber(arguments[6])
  math.randomseed(os.time())
  for _, name in ipairs(uses[workload]) do lists[name] = read(name) end
  if workload == "refresh" or workload == "mint" or workload == "mixed" then open_queue("refresh", read("refresh")) end
  if workload == "mint" then open_queue("minted", {}) end
  if first_seen_every > 0 then open_queue("unseen", read("unseen")) end
end

function request() return requests[workload]() end

function response(status, headers, body)
  local location = headers["location"] or headers["Location"] or ""
  local code = status == 303 and location:match("[?&]code=([^&]+)")
  if code then
    codes[#codes + 1] = code
    return
  end
  local successor = status == 200 and body:find('"id_token":"', 1, true) and body:match('"refresh_token":"([^"]+)"')
  -- In a mixed load, code flows add to the queue as well.
  if successor and queues.refresh and (workload ~= "mixed" or queues.refresh.last - queues.refresh.first < 5000) then
    put(queues.refresh, successor)
  end
  if successor and queues.minted then put(queues.minted, body:match('"access_token":"([^"]+)"')) end
  local right = {
    userinfo = status == 200 and body:find('@example.test"', 1, true),
    introspection = status == 200 and body:find('"active":true', 1, true),
    refresh = successor and not sent[successor],
    mint = successor,
    authorize = successor,
    password = status == 303 and location:find("/account$") and headers["set-cookie"],
  }
  right.liveness = right.introspection
  right.membership = status == 200 and body:find('"org_slug":"large"', 1, true)
  right.mixed = right.userinfo or right.introspection or right.refresh or right.password
  if right[workload] then
    finished = finished + 1
  else
    wrong, example = wrong + 1, status .. " " .. location .. " " .. body:sub(1, 200)
  end
end

local thread

function setup(created) thread = created end

local function save(path, items)
  local places = {}
  for at in pairs(items) do places[#places + 1] = at end
  table.sort(places)
  local file = io.open(path, "w")
  for _, at in ipairs(places) do file:write(items[at], "\n") end
  file:close()
end

function done(summary, latency)
  local errors = summary.errors
  local failed = thread:get("wrong") + errors.connect + errors.read + errors.write + errors.timeout
  io.write(string.format("RESULT %f %f %f %d %s\n", thread:get("finished") / summary.duration * 1e6,
    latency:percentile(50) / 1000, latency:percentile(99) / 1000, failed, (thread:get("example"):gsub("%s", " "))))
  for _, name in ipairs({ "refresh", "minted", "unseen" }) do
    local items = thread:get(name)
    if items then save(thread:get("folder") .. "/" .. name, items) end
  end
end

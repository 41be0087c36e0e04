// Generated from openapi.yaml by `npm run generate`.
export interface paths {
    "/execute": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run inline code or a deployed script
         * @description The answer is 200 whether the script succeeded or failed: look at `status`.
         *
         *     Needs the role runner.
         */
        post: operations["execute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/execute/batch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run the same code or script on many inputs
         * @description Each input is an execution of its own, with fresh state. Each counts as a request against the rates. All are accepted, or none.
         *
         *     Needs the role runner.
         */
        post: operations["executeBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/execute/draft": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a script's files without deploying them
         * @description The draft gets its config, its files and a scratch copy of the script's kv and blobs, which lasts for this run. It holds none of the script's grants or secrets, and its metrics are not kept.
         *
         *     Needs the role developer.
         */
        post: operations["executeDraft"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List executions
         * @description Needs the role developer or viewer.
         */
        get: operations["listExecutions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an execution, or wait for it
         * @description Needs the role runner or viewer.
         */
        get: operations["getExecution"];
        put?: never;
        post?: never;
        /**
         * Delete an execution that has ended
         * @description Its input, result and record go. Usage and the audit log keep what they have of it.
         *
         *     Needs the role admin.
         */
        delete: operations["deleteExecution"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an execution that has not ended
         * @description One that has already ended is left as it is.
         *
         *     Needs the role runner.
         */
        post: operations["cancelExecution"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/calls": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the host calls of all of an execution's attempts
         * @description Needs the role developer or viewer.
         */
        get: operations["listExecutionCalls"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/retry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Continue a failed execution, under the same id
         * @description After `worker_lost`, the calls whose outcome is unknown are sent again, and the run goes on from there. After another failure, the run starts again from its latest park or from its beginning, and repeats its side effects.
         *
         *     Needs the role developer.
         */
        post: operations["retryExecution"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/signals/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a signal to a run
         * @description It is kept until the run calls `waitFor` with its name, and is given out once, in the order of sending. A run that has ended gets 409.
         *
         *     Needs the role runner.
         */
        post: operations["signalExecution"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/failures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Group failed executions by script and error
         * @description It reads the tenant's latest 2000 failures before `until`, and the other filters choose among those. A group's errors have the same script, code, name and place in the source, and messages of the same shape. Only an error's first 400 characters as JSON count. For the operator it covers all tenants, which share 100000 failures evenly.
         *
         *     Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listFailures"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * See how an execution's callback has fared
         * @description Needs the role runner or viewer.
         */
        get: operations["getCallback"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/callback/resend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an execution's callback again, now
         * @description It has the same `webhook-id`. One that had been delivered or given up gets all its attempts anew.
         *
         *     Needs the role developer.
         */
        post: operations["resendCallback"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/mcp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tell a client that the server sends no messages of its own
         * @description Needs no key.
         */
        get: operations["openMcpStream"];
        put?: never;
        /**
         * Answer a message of the Model Context Protocol
         * @description Streamable HTTP, with no session. Its tools are `search`, `execute` and `result`, or a token's scripts.
         *
         *     Needs the role runner.
         */
        post: operations["sendMcpMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/.well-known/oauth-protected-resource/mcp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tell a client where its user can sign in
         * @description Needs no key.
         */
        get: operations["getMcpMetadata"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a script's versions
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listVersions"];
        put?: never;
        /**
         * Deploy a new version of a script
         * @description It opens a pending grant for each capability, URL pattern and secret that is asked for and not yet decided.
         *
         *     Needs the role developer, or the operator's key.
         */
        post: operations["deployScript"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/versions/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a version, with its source
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["getVersion"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List scripts
         * @description The operator's own are the shared scripts.
         *
         *     Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listScripts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read which version of a script is released
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["getScript"];
        put?: never;
        post?: never;
        /**
         * Delete a script, with its versions, grants, config and storage
         * @description Its executions and audit entries stay. Those that are waiting are cancelled.
         *
         *     Needs the role developer, or the operator's key.
         */
        delete: operations["deleteScript"];
        options?: never;
        head?: never;
        /**
         * Disable or enable a script
         * @description A request for a disabled script gets 409, and hooks and events pass it over.
         *
         *     Needs the role developer.
         */
        patch: operations["updateScript"];
        trace?: never;
    };
    "/scripts/{name}/config": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a script's config
         * @description Needs the role developer or viewer.
         */
        get: operations["getConfig"];
        /**
         * Replace a script's config
         * @description The body is the values, by the names of the fields in the script's manifest.
         *
         *     Needs the role developer.
         */
        put: operations["putConfig"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bundle": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Join a script's files into code that can be run inline
         * @description They are compiled as a deploy would compile them. Nothing is stored, and nothing runs.
         *
         *     Needs the role developer, or the operator's key.
         */
        post: operations["bundleFiles"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/cache/purge": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Drop cached results
         * @description With both fields, it drops those that fit both. With neither, it drops all of the tenant's.
         *
         *     Needs the role runner.
         */
        post: operations["purgeCache"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/libraries/{specifier}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a library
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["getLibrary"];
        /**
         * Store a library that scripts can import
         * @description A version that is already deployed keeps the bytes that it was built with.
         *
         *     Needs the role admin, or the operator's key.
         */
        put: operations["putLibrary"];
        post?: never;
        /**
         * Delete a library
         * @description Needs the role admin, or the operator's key.
         */
        delete: operations["deleteLibrary"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/libraries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List libraries, shared ones included
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listLibraries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/shared-scripts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the scripts that can be installed, with what each asks for
         * @description Needs the role developer or viewer.
         */
        get: operations["listSharedScripts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/installs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the shared scripts that are installed
         * @description Needs the role developer or viewer.
         */
        get: operations["listOwnInstalls"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/installs/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read which version an install runs, and what it waits for
         * @description Needs the role developer or viewer.
         */
        get: operations["getInstall"];
        /**
         * Install a shared script, or change its config or its pin
         * @description What is left out stays as it is. It opens a pending grant for each thing that the script asks for.
         *
         *     Needs the role admin.
         */
        put: operations["putInstall"];
        post?: never;
        /**
         * Uninstall a shared script
         * @description Its grants, config, kv, schedules and URL are deleted, and its waiting runs are cancelled.
         *
         *     Needs the role admin.
         */
        delete: operations["deleteInstall"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{id}/installs/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a tenant's install
         * @description Needs the operator's key.
         */
        get: operations["getTenantInstall"];
        /**
         * Install a shared script for a tenant
         * @description What is left out stays as it is. It opens a pending grant for each thing that the script asks for.
         *
         *     Needs the operator's key.
         */
        put: operations["putTenantInstall"];
        post?: never;
        /**
         * Uninstall a shared script for a tenant
         * @description Its grants, config, kv, schedules and URL are deleted, and its waiting runs are cancelled.
         *
         *     Needs the operator's key.
         */
        delete: operations["deleteTenantInstall"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/installs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the tenants that have installed a shared script
         * @description Needs the operator's key.
         */
        get: operations["listInstalls"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/url": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a script's URL
         * @description Needs the role developer or viewer.
         */
        get: operations["getScriptUrl"];
        /**
         * Give a script a public URL, or change how it answers
         * @description It answers only while the script is enabled and holds `platform.http`. A second call keeps the URL. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the role developer.
         */
        put: operations["putScriptUrl"];
        post?: never;
        /**
         * Take a script's URL away
         * @description Needs the role developer.
         */
        delete: operations["deleteScriptUrl"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/url/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a script's URL with a new one
         * @description Needs the role developer.
         */
        post: operations["rotateScriptUrl"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Release a version, or start or change a canary beside it
         * @description A field that is left out keeps its value, and null resets it. Releasing another version ends the canary, unless the request has `canary` too.
         *
         *     Needs the role developer, or the operator's key.
         */
        put: operations["releaseScript"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/promote": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Release the canary to all runs
         * @description Needs the role developer, or the operator's key.
         */
        post: operations["promoteScript"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/rollback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Withdraw the canary or, with none, go back to the version released before
         * @description Needs the role developer, or the operator's key.
         */
        post: operations["rollbackScript"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/executions/{id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run an execution again from its record
         * @description It makes no outside call, changes no state and waits on no timer. Against another version, logs and line numbers are not compared. One that cannot be replayed gets 409, with the reason.
         *
         *     Needs the role developer.
         */
        post: operations["replayExecution"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/versions/{version}/compare": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replay a script's latest real runs against a version
         * @description For a shared script the runs come from all tenants, and the samples have ids but no values, paths or calls.
         *
         *     Needs the role developer, or the operator's key.
         */
        post: operations["compareVersion"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/kv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a script's store
         * @description Needs the role developer.
         */
        get: operations["listKvEntries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/kv/{key}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a key
         * @description Needs the role developer.
         */
        get: operations["getKvEntry"];
        /**
         * Set a key
         * @description Needs the role developer.
         */
        put: operations["putKvEntry"];
        post?: never;
        /**
         * Delete a key
         * @description Needs the role developer.
         */
        delete: operations["deleteKvEntry"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/blobs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a script's blobs
         * @description Needs the role developer.
         */
        get: operations["listBlobs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/blobs/{key}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Download a blob
         * @description Needs the role developer.
         */
        get: operations["getBlob"];
        /**
         * Upload a blob
         * @description The body is its bytes, and `Content-Type` its type. The old blob stays until the new one has come whole.
         *
         *     Needs the role developer.
         */
        put: operations["putBlob"];
        post?: never;
        /**
         * Delete a blob
         * @description Needs the role developer.
         */
        delete: operations["deleteBlob"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/blob-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a link to a blob that needs no key
         * @description The link gives whatever is stored under the key when it is opened.
         *
         *     Needs the role developer.
         */
        post: operations["createBlobLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what a script has measured
         * @description A row for each name and set of tags, over all of the script's runs.
         *
         *     Needs the role developer or viewer.
         */
        get: operations["listScriptMetrics"];
        put?: never;
        post?: never;
        /**
         * Delete all of a script's metrics
         * @description Needs the role developer.
         */
        delete: operations["deleteScriptMetrics"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/metrics/{metric}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one metric
         * @description Needs the role developer or viewer.
         */
        get: operations["getScriptMetric"];
        put?: never;
        post?: never;
        /**
         * Delete one metric
         * @description Needs the role developer.
         */
        delete: operations["deleteScriptMetric"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/secrets/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one secret, without its value
         * @description Needs the role admin.
         */
        get: operations["getSecret"];
        /**
         * Store a secret, or change its value or its terms
         * @description Its value is never read back. A script that is granted it holds a placeholder. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the role admin.
         */
        put: operations["putSecret"];
        post?: never;
        /**
         * Delete one secret
         * @description Needs the role admin.
         */
        delete: operations["deleteSecret"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/secrets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List secrets
         * @description Needs the role admin.
         */
        get: operations["listSecrets"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/databases/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one database, without its URL
         * @description Needs the role admin.
         */
        get: operations["getDatabase"];
        /**
         * Register a Postgres database that scripts can query
         * @description Its URL is never read back. Nothing connects to it until a script does. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the role admin.
         */
        put: operations["putDatabase"];
        post?: never;
        /**
         * Delete one database
         * @description Needs the role admin.
         */
        delete: operations["deleteDatabase"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/databases": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List databases
         * @description Needs the role admin.
         */
        get: operations["listDatabases"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/providers/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one provider, without its client secret
         * @description Needs the role admin, or the operator's key.
         */
        get: operations["getProvider"];
        /**
         * Register an OAuth client, or change it
         * @description The operator's are for all tenants. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the role admin, or the operator's key.
         */
        put: operations["putProvider"];
        post?: never;
        /**
         * Delete one provider
         * @description Needs the role admin, or the operator's key.
         */
        delete: operations["deleteProvider"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List providers
         * @description Needs the role admin, or the operator's key.
         */
        get: operations["listProviders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/connections/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one connection, without its tokens
         * @description Needs the role admin.
         */
        get: operations["getConnection"];
        /**
         * Connect with client credentials, or with a refresh token that you have
         * @description The provider is first asked when a script uses the connection.
         *
         *     Needs the role admin.
         */
        put: operations["putConnection"];
        post?: never;
        /**
         * Delete one connection
         * @description Needs the role admin.
         */
        delete: operations["deleteConnection"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/connections": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List connections
         * @description Needs the role admin.
         */
        get: operations["listConnections"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/connections/{name}/authorize": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get the address where a person gives consent
         * @description A connection that works goes on working until the new consent is given. An earlier address ends.
         *
         *     Needs the role admin.
         */
        post: operations["authorizeConnection"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/oauth/callback": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Take the provider's answer
         * @description Register this address with the provider as the redirect URI.
         *
         *     Needs no key.
         */
        get: operations["finishConsent"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a manifest
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["getManifest"];
        /**
         * Store an app's manifest
         * @description In xript's format. `extends` names stored manifests, and is resolved now. The operator's are shared by all tenants.
         *
         *     Needs the role admin, or the operator's key.
         */
        put: operations["putManifest"];
        post?: never;
        /**
         * Delete a manifest that no released script is under
         * @description Needs the role admin, or the operator's key.
         */
        delete: operations["deleteManifest"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List manifests, shared ones included
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listManifests"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{name}/types": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Generate TypeScript declarations for an app's scripts
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["getManifestTypes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{name}/docs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Generate documentation for an app's scripts
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["getManifestDocs"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{name}/revisions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a manifest's revisions
         * @description Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listManifestRevisions"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{name}/endpoint": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Say where an app's bindings are served
         * @description A tenant's endpoint may be a private address only where SCRIPTYARD_EGRESS_ALLOW lists it.
         *
         *     Needs the role admin, or the operator's key.
         */
        put: operations["putManifestEndpoint"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/grants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List what scripts have asked for
         * @description Needs the role developer or viewer.
         */
        get: operations["listGrants"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/grants/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a grant
         * @description Needs the role developer or viewer.
         */
        get: operations["getGrant"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/grants/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a grant
         * @description Also one that was denied, was revoked or has expired. Approving again replaces its expiry and its pin.
         *
         *     Needs the role admin.
         */
        post: operations["approveGrant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/grants/{id}/deny": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deny a grant
         * @description Later versions do not ask for it again.
         *
         *     Needs the role admin.
         */
        post: operations["denyGrant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/grants/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Revoke an approved grant
         * @description Needs the role admin.
         */
        post: operations["revokeGrant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/approvals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the calls that wait, or have waited, for approval
         * @description Needs the role developer or viewer.
         */
        get: operations["listApprovals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/approvals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a call that waits for approval
         * @description Needs the role developer or viewer.
         */
        get: operations["getApproval"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/approvals/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve one call
         * @description Exactly that call is sent, once. The subject that started the run cannot decide.
         *
         *     Needs the role admin.
         */
        post: operations["approveCall"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/approvals/{id}/deny": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deny one call
         * @description Needs the role admin.
         */
        post: operations["denyCall"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{app}/hooks/{hook}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Fire a hook in every released script that handles it
         * @description Each script runs as its own execution, under its own grants and limits, from fresh state. bext plugins' `onRequest` runs by script name, up to the first that responds.
         *
         *     Needs the role runner.
         */
        post: operations["fireHook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{app}/events/{event}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Emit one of an app's events to every released script that listens
         * @description Needs the role runner.
         */
        post: operations["emitAppEvent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/manifests/{app}/slots/{slot}/render": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Render the fragments that scripts have put in a slot
         * @description Needs the role runner.
         */
        post: operations["renderSlot"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/scripts/{name}/fragments/{id}/{lifecycle}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a fragment's handlers for `mount`, `unmount`, `update`, `suspend` or `resume`
         * @description Needs the role runner.
         */
        post: operations["runFragment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a queue's settings and counts
         * @description Needs the role developer or viewer.
         */
        get: operations["getQueue"];
        /**
         * Set a queue's consumer and its retries
         * @description A field that is left out keeps its value, and null resets it. The messages stay.
         *
         *     Needs the role developer.
         */
        put: operations["putQueue"];
        post?: never;
        /**
         * Delete a queue with its messages
         * @description Needs the role developer.
         */
        delete: operations["deleteQueue"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List queues
         * @description Needs the role developer or viewer.
         */
        get: operations["listQueues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/push": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Push a message
         * @description A queue exists from its first use.
         *
         *     Needs the role runner.
         */
        post: operations["pushMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/pull": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take the oldest message that is due
         * @description Nobody else gets it until its visibility timeout has passed. Acknowledge it before then.
         *
         *     Needs the role runner.
         */
        post: operations["pullMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/ack": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Acknowledge a pulled message, which removes it
         * @description Needs the role runner.
         */
        post: operations["ackMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/nack": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a pulled message back
         * @description Needs the role runner.
         */
        post: operations["nackMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/redrive": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give dead letters all their attempts anew
         * @description Needs the role developer.
         */
        post: operations["redriveMessages"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a queue's messages, or its dead letters, without taking them
         * @description Needs the role developer or viewer.
         */
        get: operations["listMessages"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queues/{name}/messages/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a message without taking it
         * @description Needs the role developer or viewer.
         */
        get: operations["getMessage"];
        put?: never;
        post?: never;
        /**
         * Delete a message
         * @description Needs the role developer.
         */
        delete: operations["deleteMessage"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/{topic}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Follow a topic as server-sent events
         * @description Each event has an `id`, and its JSON as `data`. An event named `gap` stands for those that are no longer kept. The stream ends when its key or token does, and when the server stops: reconnect with `Last-Event-ID`.
         *
         *     Needs the role runner or viewer.
         */
        get: operations["subscribeToEvents"];
        put?: never;
        /**
         * Publish an event
         * @description It goes to the topic's subscribers, and each script that may receive the topic is run on `data`.
         *
         *     Needs the role runner.
         */
        post: operations["publishEvent"];
        /**
         * Delete a topic's stored events
         * @description Needs the role developer.
         */
        delete: operations["deleteTopic"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the topics that have had an event
         * @description Needs the role developer or viewer.
         */
        get: operations["listTopics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/schedules/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a schedule
         * @description Needs the role developer or viewer.
         */
        get: operations["getSchedule"];
        /**
         * Run a script on a schedule
         * @description Each tick starts one run of the released version. Ticks that an outage missed become one late run. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the role developer.
         */
        put: operations["putSchedule"];
        post?: never;
        /**
         * Delete a schedule
         * @description Needs the role developer.
         */
        delete: operations["deleteSchedule"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/schedules": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List schedules
         * @description Needs the role developer or viewer.
         */
        get: operations["listSchedules"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/schedules/{name}/run": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Start a schedule's run now
         * @description It is the run that a tick would start, and starts while the schedule is paused too. No tick moves.
         *
         *     Needs the role developer.
         */
        post: operations["runSchedule"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/alerts/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read an alert
         * @description Needs the role admin.
         */
        get: operations["getAlert"];
        /**
         * Have a URL told when something goes wrong
         * @description Its messages are signed and retried as callbacks are. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the role admin.
         */
        put: operations["putAlert"];
        post?: never;
        /**
         * Delete an alert
         * @description Needs the role admin.
         */
        delete: operations["deleteAlert"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/alerts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List alerts
         * @description Needs the role admin.
         */
        get: operations["listAlerts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/alerts/{name}/test": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send an alert's URL a message of the type `alert.test`
         * @description Needs the role admin.
         */
        post: operations["testAlert"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/audit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the audit log
         * @description Every administrative change, and every gated call, allowed or denied. The operator has a log of its own.
         *
         *     Needs the role admin, or the operator's key.
         */
        get: operations["listAudit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/audit/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export the audit log as JSON Lines
         * @description Needs the role admin, or the operator's key.
         */
        get: operations["exportAudit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/audit/verify": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the audit log's hash chain
         * @description Needs the role admin, or the operator's key.
         */
        get: operations["verifyAudit"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Sum up executions by day and script
         * @description Each execution is counted once, in the transaction that ends it. Retention and deletion change nothing here. Cache hits and percentiles can be two seconds behind, and a crash loses those. For the operator it covers all tenants.
         *
         *     Needs the role developer or viewer, or the operator's key.
         */
        get: operations["listUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/usage/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Export the sums as CSV, for billing
         * @description For the operator it covers all tenants. Text that a spreadsheet would take for a formula starts with `'`.
         *
         *     Needs the role developer or viewer, or the operator's key.
         */
        get: operations["exportUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{id}/usage": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Sum up a tenant's executions, for billing
         * @description Needs the operator's key.
         */
        get: operations["listTenantUsage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/erasures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Remove every execution, message and event that has some metadata
         * @description Runs that have not ended are cancelled first. Records, signals and callbacks go with their executions, and the result cache is emptied. The audit log gets the metadata's names, but not its values.
         *
         *     Needs the role admin.
         */
        post: operations["createErasure"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Say who is calling
         * @description Needs the role runner or viewer, or the operator's key.
         */
        get: operations["getCaller"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/settings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the tenant's settings and limits
         * @description Needs the role developer or viewer.
         */
        get: operations["getSettings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the tenant's settings
         * @description A setting that is left out stays as it is.
         *
         *     Needs the role admin.
         */
        patch: operations["updateSettings"];
        trace?: never;
    };
    "/signing-secret": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read the secret that calls to this tenant are signed with
         * @description The operator's signs the calls to shared manifests' endpoints. Each read is audited.
         *
         *     Needs the role admin, or the operator's key.
         */
        get: operations["getSigningSecret"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/signing-secret/rotate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace the signing secret
         * @description Needs the role admin, or the operator's key.
         */
        post: operations["rotateSigningSecret"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List keys
         * @description Needs the role admin.
         */
        get: operations["listKeys"];
        put?: never;
        /**
         * Make a key
         * @description Needs the role admin.
         */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a key's name and role
         * @description Needs the role admin.
         */
        get: operations["getKey"];
        put?: never;
        post?: never;
        /**
         * Delete a key, and with it its tokens
         * @description Needs the role admin.
         */
        delete: operations["deleteKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{id}/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List a tenant's keys
         * @description Needs the operator's key.
         */
        get: operations["listTenantKeys"];
        put?: never;
        /**
         * Make a key for a tenant
         * @description The tenant's audit log and the operator's both show it.
         *
         *     Needs the operator's key.
         */
        post: operations["createTenantKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{id}/keys/{key}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Delete a tenant's key, by its id
         * @description Needs the operator's key.
         */
        delete: operations["deleteTenantKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Make a token for a less trusted caller
         * @description It dies with the key that made it. It makes no keys or tokens, and may not send `context`, `bindings`, `app`, `version` or `callback_url`, except `app` and `bindings` with a draft.
         *
         *     Needs the role runner.
         */
        post: operations["createToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/issuers/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read one issuer, without its client secret
         * @description Needs the operator's key.
         */
        get: operations["getIssuer"];
        /**
         * Trust an OpenID Connect provider
         * @description Its JWTs then work as bearer tokens. A change to anything but the client secret signs its people out. A field that is left out keeps its value, and null resets it.
         *
         *     Needs the operator's key.
         */
        put: operations["putIssuer"];
        post?: never;
        /**
         * Delete one issuer
         * @description Needs the operator's key.
         */
        delete: operations["deleteIssuer"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/issuers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List issuers
         * @description Needs the operator's key.
         */
        get: operations["listIssuers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sign-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List the providers that people can sign in with
         * @description Needs no key.
         */
        get: operations["listSignIns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sign-in/start": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Begin a sign-in
         * @description Needs no key.
         */
        post: operations["startSignIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sign-in/finish": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Finish a sign-in
         * @description Needs no key.
         */
        post: operations["finishSignIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * List tenants
         * @description Needs the operator's key.
         */
        get: operations["listTenants"];
        put?: never;
        /**
         * Make a tenant, with its first admin key
         * @description Needs the operator's key.
         */
        post: operations["createTenant"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tenants/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read a tenant, by id or name
         * @description Needs the operator's key.
         */
        get: operations["getTenant"];
        put?: never;
        post?: never;
        /**
         * Delete a tenant and all of its data
         * @description Its keys stop working at once. Its usage and its audit log go too, so export them first.
         *
         *     Needs the operator's key.
         */
        delete: operations["deleteTenant"];
        options?: never;
        head?: never;
        /**
         * Change a tenant's name or limits, or suspend it
         * @description Limits that are left out stay as they are.
         *
         *     Needs the operator's key.
         */
        patch: operations["updateTenant"];
        trace?: never;
    };
    "/healthz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Say that the process is alive
         * @description Needs no key.
         */
        get: operations["getHealth"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/readyz": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the database, the queue and a real script run
         * @description Needs no key.
         */
        get: operations["getReadiness"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/metrics": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read this process's Prometheus metrics
         * @description `SCRIPTYARD_METRICS_KEY` opens this route too, and no other.
         *
         *     Needs the operator's key.
         */
        get: operations["getMetrics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/openapi.yaml": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Read this document
         * @description Needs no key.
         */
        get: operations["getOpenapi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Alert: {
            name: string;
            url: string;
            on: ("execution.failed" | "execution.recovered" | "schedule.skipped" | "message.dead" | "callback.abandoned" | "canary.withdrawn" | "grant.requested" | "grant.expiring" | "approval.requested" | "connection.broken")[];
            scripts: string[] | null;
            /**
             * @description `{type, timestamp, data}`, or Slack's `{text}`.
             * @enum {string}
             */
            format: "json" | "slack";
            quiet_seconds: number;
            /** @description The latest try at delivering one of its messages to its present URL. */
            last_attempt: {
                /** Format: date-time */
                at: string;
                duration_ms: number;
                /** @description Null where no answer came. */
                status_code: number | null;
                error: string | null;
            } | null;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Approval: {
            /** Format: uuid */
            id: string;
            /**
             * @description `withdrawn`: its run has ended without a decision.
             * @enum {string}
             */
            status: "pending" | "approved" | "denied" | "expired" | "withdrawn";
            /** Format: uuid */
            execution_id: string;
            script: string | null;
            binding: string;
            capability: string;
            /** @description Exactly what the backend will get. Null once a run that keeps no record has ended. */
            args: unknown;
            /** @description The name of each argument's parameter. It is `this` for a method's instance, or null if there is none. */
            params: (string | null)[];
            /** @description Who started the run. */
            requested_by: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            /**
             * Format: date-time
             * @description After 7 days without a decision, the call is denied.
             */
            expires_at: string;
            decided_by: string | null;
            decider: components["schemas"]["Person"] | null;
            decided_at: string | null;
            note: string | null;
            /** Format: date-time */
            created_at: string;
        };
        AuditEntry: {
            /** Format: uuid */
            id: string;
            /** Format: date-time */
            at: string;
            /** @description `key:<id>`, `token:<its key's id>`, `issuer:<name>`, `operator`, `script:<name>` or `system`. */
            actor: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            action: string;
            script: string | null;
            execution_id: string | null;
            details: {
                [key: string]: unknown;
            };
            /** @description In the tenant's hash chain. Null for a second or so, until it is sealed. */
            position: number | null;
        };
        AuditVerdict: {
            ok: boolean;
            /** @description How many were found whole. */
            entries: number;
            /** @description Signed. Keep it elsewhere: it shows later if the log's end was cut off. */
            head: string;
            broken_at?: {
                position: number;
                id: string | null;
                reason: string;
            };
        };
        Blob: {
            key: string;
            /** @description In bytes. */
            size: number;
            type: string;
            expires_at: string | null;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        BlobLink: {
            url: string;
            /** Format: date-time */
            expires_at: string;
        };
        Callback: {
            /** @description Null for a token, since it may hold a secret. */
            url: string | null;
            /** @enum {string} */
            status: "pending" | "delivered" | "failed";
            /** @description Null before the execution has ended, and after the last attempt. */
            next_attempt_at: string | null;
            /** @description The last 50, oldest first. */
            attempts: {
                /** Format: date-time */
                at: string;
                duration_ms: number;
                /** @description Null where no answer came. */
                status_code: number | null;
                error: string | null;
            }[];
        };
        Caller: {
            /** @enum {string} */
            role: "runner" | "viewer" | "developer" | "admin" | "operator";
            /** @description As the audit log names this caller. */
            actor: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            tenant: components["schemas"]["Tenant"] | null;
            /** @description For a token that reaches only some. */
            scripts: string[] | null;
        };
        Comparison: {
            /** @description Runs that were replayed: the sum of the next four. */
            total: number;
            same: number;
            different: number;
            /** @description It failed, and not as the original did. */
            failed: number;
            /** @description It made a call that the record could not answer. */
            diverged: number;
            /** @description Runs that could not be replayed, or whose replay did not end in time. */
            skipped: number;
            /** @description Every run that is not the same. `GET /executions/{replay_id}` has its `differences`. */
            changed: {
                /**
                 * Format: uuid
                 * @description For the operator: the tenant's id.
                 */
                tenant?: string;
                /** Format: uuid */
                execution_id: string;
                /** Format: uuid */
                replay_id: string;
                /** @enum {string} */
                outcome: "same" | "different" | "failed" | "diverged";
            }[];
            /** @description Up to 10 of each outcome in `changed`, with their differences. */
            samples: {
                /**
                 * Format: uuid
                 * @description For the operator: the tenant's id.
                 */
                tenant?: string;
                /** Format: uuid */
                execution_id: string;
                /** Format: uuid */
                replay_id: string;
                /** @enum {string} */
                outcome: "same" | "different" | "failed" | "diverged";
                /** @description The paths that changed, such as `value.total`. */
                diff: string[];
                /** @description The same, with the values. */
                changes: {
                    path: string;
                    /** @description Any JSON. */
                    before: unknown;
                    /** @description Any JSON. */
                    after: unknown;
                }[];
                /** @description The call that the record could not answer. */
                diverged_at: {
                    name: string;
                    /** @description As JSON text. */
                    args: string;
                    reason: string;
                } | null;
            }[];
            /** @description Summed over the runs that are the same or different. */
            fuel: {
                before: number;
                after: number;
                /** @description 0.1 is a tenth more. */
                change: number | null;
            };
            /** @description Asked for by the version, and needed by none of these runs. */
            unused_capabilities: string[];
        };
        Config: {
            /** @description As they were set. */
            values: {
                [key: string]: unknown;
            };
            /** @description With defaults and transforms, as a run sees them. Null while a required one is missing, or a transform fails. */
            effective: {
                [key: string]: unknown;
            } | null;
            /** @description Of the released version and of the latest, by name. */
            fields: {
                [key: string]: unknown;
            };
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Connection: {
            name: string;
            provider: string;
            /** @enum {string} */
            status: "pending" | "connected" | "broken";
            /** @description Why it is broken or, while it is pending, why the last consent failed. */
            problem: string | null;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Database: {
            name: string;
            /** @description Whether it has certificate authorities of its own. */
            has_ca: boolean;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Deployment: {
            script: string;
            version: number;
            /** @description Of its files, manifest, app and libraries. */
            hash: string;
            app: string | null;
            released: boolean;
            exports: string[];
            /** @description What it registers for. Null where only running it can tell. */
            handlers: string[] | null;
            libraries: string[];
            /** @description Whether runs start after its top level, from a snapshot. */
            snapshot: boolean;
            message: string | null;
            commit: string | null;
            created_by: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            /** Format: date-time */
            created_at: string;
            /** @description Whether `skip_unchanged` found the latest version to be the same. */
            unchanged: boolean;
            warnings: components["schemas"]["Problem"][];
            grants: components["schemas"]["Grant"][];
        };
        /** @description What is called. For a hook or an event, the input is a list of arguments. */
        EntryPoint: {
            /** @constant */
            kind: "export";
            name: string;
            /** @description The input is a list of arguments. */
            spread?: boolean;
        } | {
            /** @constant */
            kind: "url";
        } | {
            /** @constant */
            kind: "hook";
            name: string;
            phase?: string;
        } | {
            /** @constant */
            kind: "event";
            name: string;
        } | {
            /** @constant */
            kind: "fragment";
            name: string;
            lifecycle: string;
        };
        Erasure: {
            executions: number;
            messages: number;
            events: number;
            /** @description False if some are left. Send the request again. */
            complete: boolean;
        };
        Execution: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "waiting" | "succeeded" | "failed" | "cancelled";
            /** @description Any JSON. */
            value: unknown;
            error: components["schemas"]["ExecutionError"] | null;
            logs: {
                /** @enum {string} */
                level: "log" | "info" | "debug" | "warn" | "error";
                message: string;
                at_ms: number;
                /** @description Lines that an earlier release stored lack it. */
                attempt?: number;
            }[];
            logs_truncated: boolean;
            /** @description From the request's `traceparent`, or else new if the service sends traces. */
            trace_id: string | null;
            script: string | null;
            version: number | null;
            /** @description Of the version, or of the inline code. */
            hash: string | null;
            /** @description Of all its attempts, without the time that it was parked or waited for a thread. */
            duration_ms: number | null;
            /** @description Of all its attempts together. */
            usage: {
                cpu_ms: number;
                fuel: number;
                memory_bytes: number;
                host_calls: number;
            };
            /**
             * @description What started it.
             * @enum {string}
             */
            trigger: "request" | "hook" | "event" | "fragment" | "queue" | "topic" | "schedule" | "http" | "replay" | "mcp" | "draft";
            /** @description How often it has been started, wakes aside. */
            attempts: number;
            /** @description While it is `waiting`. */
            waiting_for: {
                /** @description When it wakes if no signal comes. */
                until: string | null;
                signals: string[];
                /**
                 * Format: uuid
                 * @description The oldest of its calls that wait for approval.
                 */
                approval?: string;
                /**
                 * @description It would have woken, but its script is disabled.
                 * @constant
                 */
                held?: true;
            } | null;
            replay_of: string | null;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            metadata: {
                [key: string]: string;
            };
            /** Format: date-time */
            created_at: string;
            finished_at: string | null;
            /** @description For a script with a `cache`: whether this is another call's execution. */
            cached?: boolean;
        };
        ExecutionError: {
            /** @enum {string} */
            code: "script_error" | "syntax_error" | "import_denied" | "capability_denied" | "binding_error" | "timeout" | "memory_limit" | "fuel_limit" | "host_call_limit" | "result_too_large" | "result_not_serializable" | "invalid_output" | "cancelled" | "expired" | "worker_lost" | "diverged";
            name: string;
            message: string;
            stack: string | null;
            file: string | null;
            /** @description In the author's own source, from 1. */
            line: number | null;
            column: number | null;
            /** @description The source around that place. */
            frame: string | null;
            /** @description A thrown value that is no Error, or an error's own `data`. */
            data: unknown;
            /** @description The error's `cause`, if it has one. An error in it is `{name, message}`. */
            cause?: unknown;
            /** @description For developers and admins: the last call that failed, where the error does not say so itself. */
            failed_call?: {
                name: string;
                message: string;
                /** @description Any JSON. */
                code: unknown;
            };
        };
        ExecutionWithInput: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "waiting" | "succeeded" | "failed" | "cancelled";
            /** @description Any JSON. */
            value: unknown;
            error: components["schemas"]["ExecutionError"] | null;
            logs: {
                /** @enum {string} */
                level: "log" | "info" | "debug" | "warn" | "error";
                message: string;
                at_ms: number;
                /** @description Lines that an earlier release stored lack it. */
                attempt?: number;
            }[];
            logs_truncated: boolean;
            /** @description From the request's `traceparent`, or else new if the service sends traces. */
            trace_id: string | null;
            script: string | null;
            version: number | null;
            /** @description Of the version, or of the inline code. */
            hash: string | null;
            /** @description Of all its attempts, without the time that it was parked or waited for a thread. */
            duration_ms: number | null;
            /** @description Of all its attempts together. */
            usage: {
                cpu_ms: number;
                fuel: number;
                memory_bytes: number;
                host_calls: number;
            };
            /**
             * @description What started it.
             * @enum {string}
             */
            trigger: "request" | "hook" | "event" | "fragment" | "queue" | "topic" | "schedule" | "http" | "replay" | "mcp" | "draft";
            /** @description How often it has been started, wakes aside. */
            attempts: number;
            /** @description While it is `waiting`. */
            waiting_for: {
                /** @description When it wakes if no signal comes. */
                until: string | null;
                signals: string[];
                /**
                 * Format: uuid
                 * @description The oldest of its calls that wait for approval.
                 */
                approval?: string;
                /**
                 * @description It would have woken, but its script is disabled.
                 * @constant
                 */
                held?: true;
            } | null;
            replay_of: string | null;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            metadata: {
                [key: string]: string;
            };
            /** Format: date-time */
            created_at: string;
            finished_at: string | null;
            /** @description Any JSON. */
            input: unknown;
            /** @description If false, `input` is null whatever it was. */
            input_kept: boolean;
            entry_point: components["schemas"]["EntryPoint"];
            /** @description For a replay that has ended. A runner gets none. */
            differences?: {
                /** @description The paths that changed, such as `value.total`. */
                diff: string[];
                /** @description The same, with the values. */
                changes: {
                    path: string;
                    /** @description Any JSON. */
                    before: unknown;
                    /** @description Any JSON. */
                    after: unknown;
                }[];
                /** @description The call that the record could not answer. */
                diverged_at: {
                    name: string;
                    /** @description As JSON text. */
                    args: string;
                    reason: string;
                } | null;
            };
        };
        FailureGroup: {
            /**
             * Format: uuid
             * @description For the operator: the tenant's id.
             */
            tenant?: string;
            tenant_name?: string | null;
            /** @description Null for inline code. */
            script: string | null;
            code: string;
            name: string;
            file: string | null;
            line: number | null;
            /** @description What its messages have in common, with `*` for each word in which they differ. */
            pattern: string;
            /** @description The latest one's. A long one is cut, and ends in an ellipsis. */
            message: string;
            /** @description Its 10 most frequent messages. */
            variants: {
                message: string;
                count: number;
                /** Format: uuid */
                last_execution_id: string;
            }[];
            /** @description How many different messages it has. */
            variant_count: number;
            count: number;
            /** Format: date-time */
            first_at: string;
            /** Format: date-time */
            last_at: string;
            /**
             * Format: uuid
             * @description Give it to `GET /executions` as `failed_like`, to list the group's runs.
             */
            last_execution_id: string;
        };
        Fragment: {
            script: string;
            id: string;
            /** @description Inert, with `data-bind` filled in. Mount it in a shadow root. */
            html: string;
            /** @description By the selector of each `data-if`, in document order. */
            visibility: {
                [key: string]: boolean;
            };
            /** @description For the page to wire up, to `POST /execute` with that `export`. */
            handlers: {
                selector: string;
                on: string;
                handler: string;
            }[];
            priority: number;
            /** @description Commands for the page, such as `["setText", ".hp", "75"]`. */
            ops: (string | boolean)[][];
            /** @description Null where the script has no handler for it. */
            execution_id: string | null;
            error: components["schemas"]["ExecutionError"] | null;
            /** @description What was cut or dropped. */
            warnings: components["schemas"]["Problem"][];
        };
        FragmentOps: {
            /** @description Commands for the page, such as `["setText", ".hp", "75"]`. */
            ops: (string | boolean)[][];
            /** @description Null where the script has no handler for it. */
            execution_id: string | null;
            error: components["schemas"]["ExecutionError"] | null;
            /** @description What was cut or dropped. */
            warnings: components["schemas"]["Problem"][];
        };
        Grant: {
            /** Format: uuid */
            id: string;
            script: string;
            app: string | null;
            capability: string;
            /** @description A URL pattern, a secret's name, `send:topic` or `receive:topic`. */
            resource: string | null;
            /** @description As the app's manifest has it now, like `risk`. */
            description: string;
            /** @enum {string} */
            risk: "low" | "medium" | "high";
            /**
             * @description `withdrawn`: it is undecided, and neither the latest version nor one that runs asks for it.
             * @enum {string}
             */
            status: "pending" | "approved" | "denied" | "revoked" | "expired" | "withdrawn";
            /** @description What it reaches in the app's latest revision. In a list of grants, the first 100. */
            unlocks: components["schemas"]["Reached"][];
            /** @description How many things it reaches in all. */
            unlocks_count: number;
            /** @description Whether the version before `version` did not ask for it. */
            is_new: boolean;
            /** @description The latest version that asked for it. */
            version: number;
            /** @description The latest version of the script for which anything was approved. */
            last_approved_version: number | null;
            /** @description For a request for a secret. */
            secret: {
                exists: boolean;
                /** @description Where it may be sent. Null unless it exists and the caller is an admin. */
                urls: string[] | null;
                sign: boolean;
            } | null;
            requested_by: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            decided_by: string | null;
            decider: components["schemas"]["Person"] | null;
            decided_at: string | null;
            note: string | null;
            expires_at: string | null;
            pin_version: number | null;
            /** @description Whether its terms make a person approve each call. */
            each_call: boolean;
            /** @description Whether the app's manifest does so anyway. */
            each_call_by_app: boolean;
            /** Format: date-time */
            created_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        HandlerResults: {
            results: {
                script: string;
                /** Format: uuid */
                execution_id: string;
                /** @enum {string} */
                status: "queued" | "running" | "waiting" | "succeeded" | "failed" | "cancelled";
                /** @description Any JSON. */
                value: unknown;
                error: components["schemas"]["ExecutionError"] | null;
            }[];
        };
        HostCall: {
            name: string;
            /** @description Any JSON. */
            args: unknown;
            /** @description `{value}` or `{error}`. Null where the run ended first, or still waits for it. */
            answer: unknown;
            /**
             * @description `pending`: the run is waiting for it. `unknown`: it was sent and never answered, so it may have taken effect. `dropped`: the run went no further before the call had any effect.
             * @enum {string}
             */
            outcome: "succeeded" | "failed" | "pending" | "unknown" | "dropped";
            /** @description A call that was sent again is listed once for each attempt that sent it. */
            attempt: number;
            at_ms: number;
            duration_ms: number | null;
        };
        Install: {
            name: string;
            /** Format: uuid */
            tenant: string;
            /** @description The one that runs. */
            version: number;
            /** @description The one that it moves to, once it has the grants and the config for that. */
            offered_version: number;
            pin: number | null;
            /**
             * @description Of the offered version.
             * @enum {string}
             */
            status: "current" | "pinned" | "needs_approval" | "needs_config";
            /** Format: date-time */
            created_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Issuer: {
            name: string;
            issuer: string;
            audience: string;
            /** @description The tenant's id. */
            tenant: string | null;
            tenant_claim: string | null;
            role_claim: string;
            roles: {
                [key: string]: "runner" | "viewer" | "developer" | "admin";
            };
            client_id: string | null;
            has_client_secret: boolean;
            scopes: string[];
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Key: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @enum {string} */
            role: "runner" | "viewer" | "developer" | "admin";
            /** @description The key's last characters. */
            hint: string;
            /** Format: date-time */
            created_at: string;
        };
        KvEntry: {
            key: string;
            /** @description Any JSON. A list leaves out a value of more than 16 KB. */
            value?: unknown;
            /** @description What it takes of the quota: its key, and its value as JSON. */
            bytes: number;
            expires_at: string | null;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Library: {
            specifier: string;
            version: string;
            hash: string;
            bytes: number;
            /** @description The operator's: every tenant can use it, and none can change it. */
            shared: boolean;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        ListedExecution: {
            /** Format: uuid */
            id: string;
            /** @enum {string} */
            status: "queued" | "running" | "waiting" | "succeeded" | "failed" | "cancelled";
            /** @description Any JSON. */
            value: unknown;
            error: components["schemas"]["ExecutionError"] | null;
            logs: {
                /** @enum {string} */
                level: "log" | "info" | "debug" | "warn" | "error";
                message: string;
                at_ms: number;
                /** @description Lines that an earlier release stored lack it. */
                attempt?: number;
            }[];
            logs_truncated: boolean;
            /** @description From the request's `traceparent`, or else new if the service sends traces. */
            trace_id: string | null;
            script: string | null;
            version: number | null;
            /** @description Of the version, or of the inline code. */
            hash: string | null;
            /** @description Of all its attempts, without the time that it was parked or waited for a thread. */
            duration_ms: number | null;
            /** @description Of all its attempts together. */
            usage: {
                cpu_ms: number;
                fuel: number;
                memory_bytes: number;
                host_calls: number;
            };
            /**
             * @description What started it.
             * @enum {string}
             */
            trigger: "request" | "hook" | "event" | "fragment" | "queue" | "topic" | "schedule" | "http" | "replay" | "mcp" | "draft";
            /** @description How often it has been started, wakes aside. */
            attempts: number;
            /** @description While it is `waiting`. */
            waiting_for: {
                /** @description When it wakes if no signal comes. */
                until: string | null;
                signals: string[];
                /**
                 * Format: uuid
                 * @description The oldest of its calls that wait for approval.
                 */
                approval?: string;
                /**
                 * @description It would have woken, but its script is disabled.
                 * @constant
                 */
                held?: true;
            } | null;
            replay_of: string | null;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            metadata: {
                [key: string]: string;
            };
            /** Format: date-time */
            created_at: string;
            finished_at: string | null;
            /** @description Whether a value, logs or error data over 64 KB were left out. */
            abridged: boolean;
        };
        Manifest: {
            name: string;
            revision: number;
            /** @description The operator's: every tenant can use it, and none can change it. */
            shared: boolean;
            /** @description Tenants are not shown a shared one's. */
            endpoint: string | null;
            /**
             * Format: date-time
             * @description When its first revision was stored.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When this revision was stored.
             */
            revised_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
            /** @description With `extends` resolved. */
            manifest: {
                [key: string]: unknown;
            };
            warnings: components["schemas"]["Problem"][];
        };
        ManifestSummary: {
            name: string;
            revision: number;
            /** @description The operator's: every tenant can use it, and none can change it. */
            shared: boolean;
            /** @description Tenants are not shown a shared one's. */
            endpoint: string | null;
            /**
             * Format: date-time
             * @description When its first revision was stored.
             */
            created_at: string;
            /**
             * Format: date-time
             * @description When this revision was stored.
             */
            revised_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Message: {
            /** Format: uuid */
            id: string;
            /** @description Any JSON. */
            body: unknown;
            metadata: {
                [key: string]: string;
            };
            /** @description How often it has been handed out. */
            attempts: number;
            /** Format: date-time */
            created_at: string;
            /** @enum {string} */
            status: "waiting" | "pulled" | "running" | "dead";
            /** @description From when it can be handed out. Null while it is running, and once dead. */
            visible_at: string | null;
            /** @description Its consumer's latest run. */
            execution_id: string | null;
            /** @description Why its last attempt failed: the run's error code, `not_acknowledged` or `rejected`. */
            failure: string | null;
            /** @description The error of the run that made its last attempt, while that run is kept. A long message is cut. */
            error: {
                code: string;
                name: string;
                message: string;
            } | null;
        };
        MetricSeries: {
            /** @description `(dropped)` counts the values that found no room for a new series. */
            name: string;
            tags: {
                [key: string]: string;
            };
            count: number;
            sum: number;
            min: number;
            max: number;
            last: number;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
        };
        NewKey: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @enum {string} */
            role: "runner" | "viewer" | "developer" | "admin";
            /** @description The key's last characters. */
            hint: string;
            /** Format: date-time */
            created_at: string;
            /** @description Shown only here. */
            key: string;
        };
        Person: {
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
        };
        Problem: {
            path: string;
            message: string;
            file?: string;
            line?: number;
            column?: number;
            frame?: string;
        };
        Provider: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @description The operator's, which every tenant can connect to. */
            shared: boolean;
            authorize_url: string | null;
            token_url: string;
            client_id: string;
            client_auth: ("post" | "basic") | null;
            scopes: string[];
            urls: string[];
            authorize_params: {
                [key: string]: string;
            };
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        PublishedEvent: {
            /** @description The event's, as streams show it. */
            id: string;
            /** @description One for each receiving script. */
            runs: {
                script: string;
                /** Format: uuid */
                execution_id: string;
            }[];
        };
        PulledMessage: {
            /** Format: uuid */
            id: string;
            /** @description Any JSON. */
            body: unknown;
            metadata: {
                [key: string]: string;
            };
            /** @description How often it has been handed out. */
            attempts: number;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            visible_at: string;
        };
        Queue: {
            name: string;
            consumer: string | null;
            /** @description The consumer's runs at once. */
            concurrency: number;
            /** @description After this many, a message is a dead letter. */
            max_attempts: number;
            /** @description The wait after a first failure. It doubles with each, up to an hour. */
            backoff_ms: number;
            /** @description A pulled message comes back unless it is acknowledged within this time. */
            visibility_seconds: number;
            messages: {
                waiting: number;
                pulled: number;
                running: number;
                dead: number;
            };
            /** @description Why its waiting messages are not handed out. Null if none waits, or if nothing holds them back. */
            why_waiting: {
                /** @enum {string} */
                code: "not_due" | "no_consumer" | "tenant_suspended" | "consumer_disabled" | "consumer_unreleased" | "at_concurrency" | "at_max_queued";
                message: string;
            } | null;
            /** Format: date-time */
            created_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Reached: {
            /** @enum {string} */
            kind: "binding" | "hook" | "event" | "slot" | "library" | "class";
            name: string;
        };
        Readiness: {
            /**
             * @description `outdated`: a later release has made a migration that this process cannot work with.
             * @enum {string}
             */
            status: "ready" | "unready" | "stopping" | "outdated";
            /** @description `database`, `disk` (the database has room), `queue` and, in a process that runs scripts, `sandbox`. */
            checks: {
                [key: string]: boolean;
            };
            /** @description Live processes that run scripts. With none, executions wait in the queue. */
            workers: number;
        };
        Refusal: {
            error: {
                /** @enum {string} */
                code: "invalid_json" | "unauthenticated" | "forbidden" | "not_found" | "conflict" | "precondition_failed" | "too_large" | "invalid_request" | "invalid_manifest" | "compile_error" | "rate_limited" | "quota_exceeded" | "internal" | "unavailable";
                /** @description What is wrong, and what to do. */
                message: string;
                request_id: string;
                details?: components["schemas"]["Problem"][];
            };
        };
        Release: {
            name: string;
            /** @description The released one. */
            version: number | null;
            latest_version: number;
            /** @description The one that was released before, which a rollback goes back to. */
            previous_version: number | null;
            /** @description Of the released version. */
            app: string | null;
            canary: {
                version: number;
                percent: number;
                max_failure_rate: number | null;
                min_runs: number;
                /** Format: date-time */
                started_at: string;
                /** @description Of the released version and of the canary, since it started. */
                figures: {
                    version: number;
                    executions: number;
                    failed: number;
                    mean_duration_ms: number | null;
                }[];
            } | null;
            disabled: boolean;
            /** @description Whether it is the tenant's install of a shared script. */
            installed: boolean;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
            /** @description What the versions that now run ask for and do not hold. */
            warnings: components["schemas"]["Problem"][];
        };
        Replay: {
            same: boolean;
            execution: components["schemas"]["Execution"];
            /** @description The paths that changed, such as `value.total`. */
            diff: string[];
            /** @description The same, with the values. */
            changes: {
                path: string;
                /** @description Any JSON. */
                before: unknown;
                /** @description Any JSON. */
                after: unknown;
            }[];
            /** @description The call that the record could not answer. */
            diverged_at: {
                name: string;
                /** @description As JSON text. */
                args: string;
                reason: string;
            } | null;
        };
        RunLimits: {
            /** @description Wall time of the run, not of its wait in the queue. */
            timeout_ms?: number;
            /** @description The script's heap. Less than 12 counts as 12. */
            memory_mb?: number;
            /** @description Steps of the engine: the same for the same run. */
            fuel?: number | null;
            /** @description A RangeError comes no sooner than this many calls deep. */
            max_stack_depth?: number;
            host_calls?: number;
        };
        Schedule: {
            name: string;
            script: string;
            cron: string;
            timezone: string;
            /** @description Any JSON. */
            input: unknown;
            export: string | null;
            retry: {
                attempts: number;
                backoff_ms: number;
            } | null;
            /** @description Null for a token, since it may hold a secret. */
            callback_url: string | null;
            /**
             * @description With `skip`, a tick starts no run while the last one has not ended.
             * @enum {string}
             */
            overlap: "allow" | "skip";
            paused: boolean;
            /** @description Up to 5 ticks; in a list, the next one. None while paused. */
            next_runs: string[];
            last_tick_at: string | null;
            /** @description Why the last tick started no run. */
            last_skip_reason: string | null;
            last_execution_id: string | null;
            /** @description Null too once it has been removed. */
            last_execution: {
                /** Format: uuid */
                id: string;
                /** @enum {string} */
                status: "queued" | "running" | "waiting" | "succeeded" | "failed" | "cancelled";
            } | null;
            /** @description Where it may not run when it was meant to. */
            warnings: components["schemas"]["Problem"][];
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Script: {
            name: string;
            /** @description The released one. */
            version: number | null;
            latest_version: number;
            /** @description The one that was released before, which a rollback goes back to. */
            previous_version: number | null;
            /** @description Of the released version. */
            app: string | null;
            canary: {
                version: number;
                percent: number;
                max_failure_rate: number | null;
                min_runs: number;
                /** Format: date-time */
                started_at: string;
                /** @description Of the released version and of the canary, since it started. */
                figures: {
                    version: number;
                    executions: number;
                    failed: number;
                    mean_duration_ms: number | null;
                }[];
            } | null;
            disabled: boolean;
            /** @description Whether it is the tenant's install of a shared script. */
            installed: boolean;
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        ScriptUrl: {
            /** @description Takes any method, here and below, with no key. */
            url: string;
            /**
             * @description Answer with what the script gives, or with 202 once the request is stored.
             * @enum {string}
             */
            mode: "wait" | "queue";
            verify: {
                /** @enum {string} */
                scheme: "standard-webhooks" | "stripe" | "github" | "slack" | "shopify";
                /** @description A stored secret's name. */
                secret: string;
            } | null;
            idempotency_header: string | null;
            retry: {
                attempts: number;
                backoff_ms: number;
            } | null;
            requests_per_minute: number;
            /** @description Why it does not run the script as things stand. */
            warnings: components["schemas"]["Problem"][];
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        Secret: {
            name: string;
            urls: string[];
            in: ("headers" | "url" | "body")[];
            sign: boolean;
            /** @description Where its value may not work as meant. */
            warnings: components["schemas"]["Problem"][];
            /** Format: date-time */
            created_at: string;
            /** Format: date-time */
            updated_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        SharedScript: {
            name: string;
            /** @description The released one. */
            version: number;
            title: string | null;
            description: string | null;
            app: string | null;
            requests: {
                capability: string;
                resource: string | null;
                description: string;
                /** @enum {string} */
                risk: "low" | "medium" | "high";
            }[];
            /** @description Its fields, by name. */
            config: {
                [key: string]: unknown;
            };
            /** @description The caller's. */
            install: components["schemas"]["Install"] | null;
        };
        Signal: {
            /** Format: uuid */
            execution_id: string;
            name: string;
        };
        /** @description What the tenant has stored now, whatever the period. */
        Storage: {
            /** @description The sum of the others, which count against `max_storage_mb`. */
            bytes: number;
            kv_bytes: number;
            blob_bytes: number;
            version_bytes: number;
            library_bytes: number;
            execution_bytes: number;
            /** @description Queues' messages, and topics' events. */
            message_bytes: number;
            audit_bytes: number;
            max_storage_mb: number | null;
        };
        Subject: {
            id: string;
            name?: string;
            email?: string;
        };
        Tenant: {
            /** Format: uuid */
            id: string;
            name: string;
            limits: components["schemas"]["TenantLimits"];
            /** @description Whether inputs and records for replay are kept. */
            record: boolean;
            two_person: boolean;
            /** @description Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted. */
            suspended: boolean;
            /** Format: date-time */
            created_at: string;
            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
            etag: string;
        };
        TenantLimits: {
            timeout_ms: number;
            /** @description Less than 12 counts as 12. */
            memory_mb: number;
            fuel: number | null;
            max_stack_depth: number;
            host_calls: number;
            /** @description Of requests that start work. */
            requests_per_second: number | null;
            /** @description Further executions wait in the queue. */
            max_concurrency: number;
            /** @description Further executions get 429. */
            max_queued: number;
            /** @description Runs that are parked. A further one's `sleep` or `waitFor` throws. */
            max_waiting: number;
            /** @description How long executions are kept. */
            retention_days: number;
            /** @description Of all that it stores. Further writes get 429. A new tenant gets 10240. */
            max_storage_mb: number | null;
            /**
             * @description With `dedicated`, its scripts run in a process of their own.
             * @enum {string}
             */
            isolation: "shared" | "dedicated";
        };
        Topic: {
            name: string;
            last_event_id: string;
            /** Format: date-time */
            last_event_at: string;
            /** Format: date-time */
            created_at: string;
        };
        Usage: {
            /**
             * Format: uuid
             * @description For the operator: the tenant's id.
             */
            tenant?: string;
            tenant_name?: string | null;
            /** Format: date */
            day: string;
            /**
             * Format: date-time
             * @description Of the day or hour in which the executions ended.
             */
            start: string;
            /** @description Null for inline code, and with `group=none`. */
            script: string | null;
            /** @description Replays are counted apart. */
            replay: boolean;
            executions: number;
            failed: number;
            duration_ms: number;
            cpu_ms: number;
            fuel: number;
            host_calls: number;
            /** @description Calls that were answered from the result cache. They are not among `executions`. */
            cache_hits: number;
            /** @description Of the durations, to within 5%. Null for replays, and where none is known. */
            p50_ms: number | null;
            /** @description Of the durations, to within 5%. Null for replays, and where none is known. */
            p95_ms: number | null;
            /** @description Of the durations, to within 5%. Null for replays, and where none is known. */
            p99_ms: number | null;
        };
        Version: {
            script: string;
            version: number;
            /** @description Of its files, manifest, app and libraries. */
            hash: string;
            app: string | null;
            released: boolean;
            exports: string[];
            /** @description What it registers for. Null where only running it can tell. */
            handlers: string[] | null;
            libraries: string[];
            /** @description Whether runs start after its top level, from a snapshot. */
            snapshot: boolean;
            message: string | null;
            commit: string | null;
            created_by: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            /** Format: date-time */
            created_at: string;
            manifest: {
                [key: string]: unknown;
            };
            /** @description By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8. */
            files: {
                [key: string]: string | {
                    base64: string;
                };
            };
            warnings: components["schemas"]["Problem"][];
        };
        VersionSummary: {
            script: string;
            version: number;
            /** @description Of its files, manifest, app and libraries. */
            hash: string;
            app: string | null;
            released: boolean;
            exports: string[];
            /** @description What it registers for. Null where only running it can tell. */
            handlers: string[] | null;
            libraries: string[];
            /** @description Whether runs start after its top level, from a snapshot. */
            snapshot: boolean;
            message: string | null;
            commit: string | null;
            created_by: string;
            /** @description The person that the token or the sign-in named. */
            subject: components["schemas"]["Subject"] | null;
            /** @description Of the key that was used, or that made the token. */
            key_name: string | null;
            /** Format: date-time */
            created_at: string;
        };
    };
    responses: {
        /** @description 400 `invalid_json`; 401 `unauthenticated`; 403 `forbidden`; 404 `not_found`; 409 `conflict`; 412 `precondition_failed`; 413 `too_large`; 422 `invalid_request`, `invalid_manifest` or `compile_error`; 429 `rate_limited` or `quota_exceeded`; 503 `unavailable`. The last two statuses carry `Retry-After`. */
        Refusal: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Refusal"];
            };
        };
    };
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    execute: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gets the same execution. A different one gets 409. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "code": "input.a + input.b",
                 *       "input": {
                 *         "a": 1,
                 *         "b": 2
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description Inline source. Give this or `script`. */
                    code?: string;
                    /**
                     * @description Of `code`. JavaScript by default.
                     * @enum {string}
                     */
                    language?: "javascript" | "typescript";
                    /** @description A deployed script. */
                    script?: string;
                    /** @description By default, the one that is released when the run starts. */
                    version?: number;
                    /** @description The export to call: `default` by default. */
                    export?: string;
                    /** @description Answer 202 at once. */
                    async?: boolean;
                    /**
                     * Format: uri
                     * @description Gets the finished execution, signed. Implies `async`, unless that is false.
                     */
                    callback_url?: string;
                    /** @description After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all. */
                    retry?: {
                        /** @description In all, the first included. */
                        attempts: number;
                        /**
                         * @description The wait between two.
                         * @default 1000
                         */
                        backoff_ms?: number;
                    };
                    /** @description For inline code: the manifest whose bindings it gets. */
                    app?: string;
                    /** @description For inline code, granted for this run (admins only). For a script, narrows its grants. */
                    capabilities?: string[];
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Answers by binding, given in advance so that no call goes out. Gates still apply. */
                    bindings?: {
                        [key: string]: unknown;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                    /** @description Any JSON. */
                    input?: unknown;
                    /** @description Positional arguments, in place of `input`. */
                    args?: unknown[];
                };
            };
        };
        responses: {
            /** @description The finished execution. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            /** @description The execution as it stands: it is `async` or `waiting`, or the caller has waited 30 s longer than `timeout_ms`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    executeBatch: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same request with the same key gets the same execution. A different one gets 409. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "input * 2",
                 *       "inputs": [
                 *         1,
                 *         2,
                 *         3
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Inline source. Give this or `script`. */
                    code?: string;
                    /**
                     * @description Of `code`. JavaScript by default.
                     * @enum {string}
                     */
                    language?: "javascript" | "typescript";
                    /** @description A deployed script. */
                    script?: string;
                    /** @description By default, the one that is released when the run starts. */
                    version?: number;
                    /** @description The export to call: `default` by default. */
                    export?: string;
                    /** @description Answer 202 at once. */
                    async?: boolean;
                    /**
                     * Format: uri
                     * @description Gets the finished execution, signed. Implies `async`, unless that is false.
                     */
                    callback_url?: string;
                    /** @description After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all. */
                    retry?: {
                        /** @description In all, the first included. */
                        attempts: number;
                        /**
                         * @description The wait between two.
                         * @default 1000
                         */
                        backoff_ms?: number;
                    };
                    /** @description For inline code: the manifest whose bindings it gets. */
                    app?: string;
                    /** @description For inline code, granted for this run (admins only). For a script, narrows its grants. */
                    capabilities?: string[];
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Answers by binding, given in advance so that no call goes out. Gates still apply. */
                    bindings?: {
                        [key: string]: unknown;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                    /** @description Up to 1000. */
                    inputs: unknown[];
                };
            };
        };
        responses: {
            /** @description The executions, in order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Execution"][];
                    };
                };
            };
            /** @description Some have not ended yet. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Execution"][];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    executeDraft: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "files": {
                 *         "index.js": "export default () => scriptyard.kv.increment(\"visits\");"
                 *       },
                 *       "manifest": {
                 *         "capabilities": [
                 *           "platform.kv"
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8. */
                    files: {
                        [key: string]: string | {
                            base64: string;
                        };
                    };
                    /** @description As for a deploy. */
                    manifest?: {
                        [key: string]: unknown;
                    };
                    /** @description The manifest whose bindings it gets. */
                    app?: string | null;
                    /** @description A deployed script, whose config, kv and blobs it starts from. None is changed. */
                    script?: string;
                    /** @description Values that take the place of the script's, by field. */
                    config?: {
                        [key: string]: unknown;
                    };
                    entry_point?: components["schemas"]["EntryPoint"];
                    /** @description Any JSON. */
                    input?: unknown;
                    /** @description Of those that its manifest asks for, the ones to grant for real (admins only). */
                    capabilities?: string[];
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Answers by binding, given in advance so that no call goes out. Gates still apply. */
                    bindings?: {
                        [key: string]: unknown;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                };
            };
        };
        responses: {
            /** @description The finished execution, whose `trigger` is `draft` and whose `script` is null. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            /** @description The execution as it stands: it is `waiting`, or has not ended yet. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listExecutions: {
        parameters: {
            query?: {
                script?: string;
                version?: number;
                status?: "queued" | "running" | "waiting" | "succeeded" | "failed" | "cancelled";
                trigger?: "request" | "hook" | "event" | "fragment" | "queue" | "topic" | "schedule" | "http" | "replay" | "mcp" | "draft";
                /** @description A subject's id. */
                subject?: string;
                /** @description As `metadata[name]=value`. All must match. */
                metadata?: {
                    [key: string]: string;
                };
                /** @description Only the runs in this failed execution's group, among the failures that `GET /failures` reads. */
                failed_like?: string;
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ListedExecution"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getExecution: {
        parameters: {
            query?: {
                /** @description Seconds to wait for it to end. */
                wait?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The execution, with its input where that was kept. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExecutionWithInput"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteExecution: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    cancelExecution: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The execution, which has ended. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            /** @description Its worker has not stopped it yet. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listExecutionCalls: {
        parameters: {
            query?: {
                /** @description A page also ends once its calls have 16 MB. */
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description By attempt, in the order that they were made, except that an attempt's calls with the outcome `unknown` come last on their page. The value of a credential header, such as `Authorization`, is `[hidden]`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["HostCall"][];
                        next_cursor: string | null;
                        /** @description False while the execution is running, where its record was cut or not kept, and on all pages but the last. */
                        complete: boolean;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    retryExecution: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The execution, which is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Execution"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    signalExecution: {
        parameters: {
            query?: never;
            header?: {
                /** @description For 24 hours, the same signal with the same key is sent once. A different one gets 409. */
                "Idempotency-Key"?: string;
            };
            path: {
                id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "data": {
                 *         "approved": true
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description What `waitFor` gives: up to 256 KB. */
                    data?: unknown;
                };
            };
        };
        responses: {
            /** @description It is stored. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Signal"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listFailures: {
        parameters: {
            query?: {
                script?: string;
                /** @description By default, all but `replay`. */
                trigger?: "request" | "hook" | "event" | "fragment" | "queue" | "topic" | "schedule" | "http" | "replay" | "mcp" | "draft";
                /** @description A subject's id. Not for the operator. */
                subject?: string;
                /** @description As `metadata[name]=value`. All must match. Not for the operator. */
                metadata?: {
                    [key: string]: string;
                };
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The largest groups first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["FailureGroup"][];
                        /** @description False where the period may have older failures than those that were read. */
                        complete: boolean;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getCallback: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The callback, with its attempts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Callback"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    resendCallback: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The callback. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Callback"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    openMcpStream: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Always, as the protocol asks. */
            405: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    sendMcpMessage: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "jsonrpc": "2.0",
                 *       "id": 1,
                 *       "method": "tools/list"
                 *     }
                 */
                "application/json": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description The protocol's answer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description For a notification. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The protocol's error, or a refusal of a body that is not JSON. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description In the protocol's current version, its error for an unknown method. */
            404: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getMcpMetadata: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description As in RFC 9728. Where no issuer is trusted, the answer is 404. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        resource: string;
                        authorization_servers: string[];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listVersions: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["VersionSummary"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deployScript: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "files": {
                 *         "index.ts": "export default (order: { total: number }) => order.total * 0.9;"
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8. */
                    files: {
                        [key: string]: string | {
                            base64: string;
                        };
                    };
                    /** @description Or send it as the file `mod-manifest.json` or `plugin.toml`. */
                    manifest?: {
                        [key: string]: unknown;
                    };
                    /** @description The manifest whose bindings it gets. */
                    app?: string | null;
                    /** @description The version that this one was made from, or 0 for a new script. If that is not the latest, the answer is 409. */
                    base_version?: number;
                    /** @description What has changed. */
                    message?: string;
                    /** @description Where the source is in your version control. */
                    commit?: string;
                    /** @description By default it is released, unless it would replace another while grants or config are missing. */
                    release?: boolean;
                    /** @description If the latest version has the same files, manifest, app and libraries, deploy that one and make no other. It keeps its `message` and `commit`. If it is the canary, it is released only with `release`. */
                    skip_unchanged?: boolean;
                };
            };
        };
        responses: {
            /** @description With `skip_unchanged`: the latest version, which is the same. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Deployment"];
                };
            };
            /** @description The new version. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Deployment"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                version: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The version. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Version"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listScripts: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Script"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getScript: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The script. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Script"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteScript: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    updateScript: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "disabled": false
                 *     }
                 */
                "application/json": {
                    disabled: boolean;
                };
            };
        };
        responses: {
            /** @description The script. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Script"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getConfig: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The values and their fields. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Config"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putConfig: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "percent": 15
                 *     }
                 */
                "application/json": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description The next run sees them. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Config"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    bundleFiles: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "files": {
                 *         "index.ts": "export { default } from \"./rate.ts\";",
                 *         "rate.ts": "export default 0.9;"
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description By path, each file's text, or its bytes as `{base64}`. Text stands for its UTF-8. */
                    files: {
                        [key: string]: string | {
                            base64: string;
                        };
                    };
                    /** @description As in a script's manifest. */
                    entry?: unknown;
                };
            };
        };
        responses: {
            /** @description JavaScript for the `code` of `POST /execute`. Its errors name these files and their lines. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        code: string;
                        warnings: components["schemas"]["Problem"][];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    purgeCache: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "tags": [
                 *         "product:17"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Those that have any of these. */
                    tags?: string[];
                    /** @description Only this script's. */
                    script?: string;
                };
            };
        };
        responses: {
            /** @description No process will answer with them again. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    getLibrary: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                specifier: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The library, with its source. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        specifier: string;
                        version: string;
                        hash: string;
                        bytes: number;
                        /** @description The operator's: every tenant can use it, and none can change it. */
                        shared: boolean;
                        /** Format: date-time */
                        updated_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        source: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putLibrary: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                specifier: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "version": "1.0.0",
                 *       "source": "export const double = (n) => 2 * n;"
                 *     }
                 */
                "application/json": {
                    version: string;
                    /** @description One bundled ES module. */
                    source: string;
                };
            };
        };
        responses: {
            /** @description The library. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        specifier: string;
                        version: string;
                        hash: string;
                        bytes: number;
                        /** @description The operator's: every tenant can use it, and none can change it. */
                        shared: boolean;
                        /** Format: date-time */
                        updated_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        warnings: components["schemas"]["Problem"][];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteLibrary: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                specifier: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Deployed versions keep their copy. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listLibraries: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Library"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listSharedScripts: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SharedScript"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listOwnInstalls: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            name: string;
                            /** Format: uuid */
                            tenant: string;
                            /** @description The one that runs. */
                            version: number;
                            /** @description The one that it moves to, once it has the grants and the config for that. */
                            offered_version: number;
                            pin: number | null;
                            /**
                             * @description Of the offered version.
                             * @enum {string}
                             */
                            status: "current" | "pinned" | "needs_approval" | "needs_config";
                            /** Format: date-time */
                            created_at: string;
                            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                            etag: string;
                            tenant_name: string;
                        }[];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getInstall: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The install. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Install"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putInstall: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description Replaces its config, as `PUT /scripts/{name}/config` does. */
                    config?: {
                        [key: string]: unknown;
                    };
                    /** @description It stays at this version. With null it follows releases again. */
                    version?: number | null;
                };
            };
        };
        responses: {
            /** @description The install. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        /** Format: uuid */
                        tenant: string;
                        /** @description The one that runs. */
                        version: number;
                        /** @description The one that it moves to, once it has the grants and the config for that. */
                        offered_version: number;
                        pin: number | null;
                        /**
                         * @description Of the offered version.
                         * @enum {string}
                         */
                        status: "current" | "pinned" | "needs_approval" | "needs_config";
                        /** Format: date-time */
                        created_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        grants: components["schemas"]["Grant"][];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteInstall: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. Its executions, audit entries, secrets and connections stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    getTenantInstall: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The install. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Install"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putTenantInstall: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description Replaces its config, as `PUT /scripts/{name}/config` does. */
                    config?: {
                        [key: string]: unknown;
                    };
                    /** @description It stays at this version. With null it follows releases again. */
                    version?: number | null;
                    /** @description Approves its pending grants, in the operator's name. */
                    approve?: boolean;
                };
            };
        };
        responses: {
            /** @description The install. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        /** Format: uuid */
                        tenant: string;
                        /** @description The one that runs. */
                        version: number;
                        /** @description The one that it moves to, once it has the grants and the config for that. */
                        offered_version: number;
                        pin: number | null;
                        /**
                         * @description Of the offered version.
                         * @enum {string}
                         */
                        status: "current" | "pinned" | "needs_approval" | "needs_config";
                        /** Format: date-time */
                        created_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        grants: components["schemas"]["Grant"][];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteTenantInstall: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. Its executions, audit entries, secrets and connections stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listInstalls: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            name: string;
                            /** Format: uuid */
                            tenant: string;
                            /** @description The one that runs. */
                            version: number;
                            /** @description The one that it moves to, once it has the grants and the config for that. */
                            offered_version: number;
                            pin: number | null;
                            /**
                             * @description Of the offered version.
                             * @enum {string}
                             */
                            status: "current" | "pinned" | "needs_approval" | "needs_config";
                            /** Format: date-time */
                            created_at: string;
                            /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                            etag: string;
                            tenant_name: string;
                        }[];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getScriptUrl: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The URL, with its settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScriptUrl"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putScriptUrl: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "mode": "queue",
                 *       "idempotency_header": "X-GitHub-Delivery"
                 *     }
                 */
                "application/json": {
                    /** @description Answer with what the script gives, or with 202 once the request is stored. Its default is "wait". */
                    mode?: ("wait" | "queue") | null;
                    /** @description A request without this signature gets 401. Its default is null. */
                    verify?: {
                        /**
                         * @description Required on creation.
                         * @enum {string}
                         */
                        scheme?: "standard-webhooks" | "stripe" | "github" | "slack" | "shopify";
                        /** @description A stored secret's name. Required on creation. */
                        secret?: string;
                    } | null;
                    /** @description A request that repeats this header's value within 24 hours starts no second run, unless the first has failed. Its default is null. */
                    idempotency_header?: string | null;
                    /** @description After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all. Its default is null. */
                    retry?: {
                        /** @description In all, the first included. Required on creation. */
                        attempts?: number;
                        /** @description The wait between two. Its default is 1000. */
                        backoff_ms?: number | null;
                    } | null;
                    /** @description Its default is 6000. */
                    requests_per_minute?: number | null;
                };
            };
        };
        responses: {
            /** @description The URL, with its settings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScriptUrl"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteScriptUrl: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It answers 404 from now on. Requests that it has stored still run. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    rotateScriptUrl: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The old one answers 404 from now on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ScriptUrl"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    releaseScript: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "version": 1
                 *     }
                 */
                "application/json": {
                    /** @description The version for all runs that the canary does not get. Required on creation. */
                    version?: number;
                    /** @description Its default is null. */
                    canary?: {
                        /** @description Required on creation. */
                        version?: number;
                        /** @description Of the runs that name no version or, for a shared script, of the tenants. Required on creation. */
                        percent?: number;
                        /** @description Past this share of failed runs it is withdrawn. Its default is null. */
                        max_failure_rate?: number | null;
                        /** @description It is not judged before it has had this many. Its default is 20. */
                        min_runs?: number | null;
                    } | null;
                };
            };
        };
        responses: {
            /** @description No new run in any process uses the version before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Release"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    promoteScript: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No new run in any process uses the version before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Release"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    rollbackScript: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No new run in any process uses the version before. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Release"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    replayExecution: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description By default, the one that ran. */
                    version?: number;
                };
            };
        };
        responses: {
            /** @description How the two compare. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Replay"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    compareVersion: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                version: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "last": 100
                 *     }
                 */
                "application/json": {
                    /** @default 100 */
                    last?: number;
                };
            };
        };
        responses: {
            /** @description What releasing it would change. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comparison"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listKvEntries: {
        parameters: {
            query?: {
                prefix?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In the order of their keys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["KvEntry"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getKvEntry: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The entry. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KvEntry"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putKvEntry: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "value": {
                 *         "page": 3
                 *       },
                 *       "ttl_seconds": 3600
                 *     }
                 */
                "application/json": {
                    /** @description Any JSON. */
                    value: unknown;
                    /** @description Without it, the key never expires. */
                    ttl_seconds?: number | null;
                };
            };
        };
        responses: {
            /** @description The entry. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["KvEntry"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteKvEntry: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listBlobs: {
        parameters: {
            query?: {
                prefix?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In the order of their keys. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Blob"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getBlob: {
        parameters: {
            query?: never;
            header?: {
                /** @description One range of bytes, such as `bytes=0-1023`. */
                Range?: string;
            };
            path: {
                name: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its bytes, with its type. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": string;
                };
            };
            /** @description The range that was asked for. */
            206: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putBlob: {
        parameters: {
            query?: {
                /** @description Without it, the blob never expires. */
                ttl_seconds?: number;
            };
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "*/*": string;
            };
        };
        responses: {
            /** @description The blob. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Blob"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteBlob: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    createBlobLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "key": "orders.csv",
                 *       "ttl_seconds": 600
                 *     }
                 */
                "application/json": {
                    key: string;
                    /** @default 3600 */
                    ttl_seconds?: number;
                };
            };
        };
        responses: {
            /** @description The link. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["BlobLink"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listScriptMetrics: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["MetricSeries"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteScriptMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They are gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    getScriptMetric: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
                metric: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A row for each set of tags, newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["MetricSeries"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteScriptMetric: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                metric: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It starts from nothing when it is next measured. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    getSecret: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The secret. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Secret"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "value": "example-token",
                 *       "urls": [
                 *         "https://api.example.com/*"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Required on creation. */
                    value?: string;
                    /** @description Where it may be sent. A secret that only signs, or that only callers send, needs none. Its default is []. */
                    urls?: string[] | null;
                    /** @description The parts of a request that it may go in. Its default is ["headers"]. */
                    in?: ("headers" | "url" | "body")[] | null;
                    /** @description Whether scripts may compute an HMAC with it. Its default is false. */
                    sign?: boolean | null;
                };
            };
        };
        responses: {
            /** @description The next run uses it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Secret"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteSecret: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No run that starts from now on can use it. Its grants stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listSecrets: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Secret"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getDatabase: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The database. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Database"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putDatabase: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "url": "postgres://reports:password@db.example.com/shop?sslmode=verify-full"
                 *     }
                 */
                "application/json": {
                    /** @description It may have `sslmode` and `channel_binding`, as in libpq. With no `sslmode`, the connection uses TLS and checks the certificate, unless the operator has listed the address in `SCRIPTYARD_EGRESS_ALLOW`. Required on creation. */
                    url?: string;
                    /** @description The certificate authorities to trust for this database, as PEM text. Without it, the public ones. Its default is null. */
                    ca?: string | null;
                };
            };
        };
        responses: {
            /** @description The next run uses it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Database"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteDatabase: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No run that starts from now on can use it. Its grants stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listDatabases: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Database"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getProvider: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The provider. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putProvider: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "authorize_url": "https://crm.example.com/oauth/authorize",
                 *       "token_url": "https://crm.example.com/oauth/token",
                 *       "client_id": "example-client",
                 *       "client_secret": "example-secret",
                 *       "urls": [
                 *         "https://api.crm.example.com/*"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Where a person gives consent. Without it, the grant is client credentials. Its default is null. */
                    authorize_url?: string | null;
                    /**
                     * Format: uri
                     * @description Required on creation.
                     */
                    token_url?: string;
                    /** @description Required on creation. */
                    client_id?: string;
                    /** @description It is never read back. Required on creation. */
                    client_secret?: string;
                    /** @description How the secret is sent. By default in the body, and failing that in a header. Its default is null. */
                    client_auth?: ("post" | "basic") | null;
                    /** @description Its default is []. */
                    scopes?: string[] | null;
                    /** @description Where its access tokens may be sent, in a header. Required on creation. */
                    urls?: string[];
                    /** @description Added to `authorize_url`, such as Google's `access_type`. Its default is {}. */
                    authorize_params?: {
                        [key: string]: string;
                    } | null;
                };
            };
        };
        responses: {
            /** @description The provider. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Provider"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteProvider: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listProviders: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Provider"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The connection. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putConnection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "provider": "crm",
                 *       "refresh_token": "example-token"
                 *     }
                 */
                "application/json": {
                    provider: string;
                    refresh_token?: string;
                };
            };
        };
        responses: {
            /** @description The connection. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Connection"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteConnection: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its tokens are forgotten. They are not revoked at the provider. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listConnections: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Connection"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    authorizeConnection: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "provider": "crm"
                 *     }
                 */
                "application/json": {
                    provider: string;
                    /** @description Where the person is sent afterwards, with `connection` and `status` in the query, and `error` on a failure. */
                    return_to?: string;
                };
            };
        };
        responses: {
            /** @description It works once. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        url: string;
                        /** Format: date-time */
                        expires_at: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    finishConsent: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is connected, and there is no `return_to`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            /** @description To `return_to`, also after a failure. */
            302: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            /** @description The `state` is unknown, used or expired, or it has failed and there is no `return_to`. */
            400: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getManifest: {
        parameters: {
            query?: {
                /** @description The latest by default. */
                revision?: number;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The manifest. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Manifest"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putManifest: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "xript": "0.7",
                 *       "name": "shop",
                 *       "capabilities": {
                 *         "customers": {
                 *           "description": "Read customers",
                 *           "risk": "low"
                 *         }
                 *       },
                 *       "bindings": {
                 *         "getTier": {
                 *           "description": "A customer's tier",
                 *           "capability": "read:customers",
                 *           "params": [
                 *             {
                 *               "name": "id",
                 *               "type": "string"
                 *             }
                 *           ]
                 *         }
                 *       }
                 *     }
                 */
                "application/json": {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description A new revision, unless nothing changed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        revision: number;
                        /** @description The operator's: every tenant can use it, and none can change it. */
                        shared: boolean;
                        /** @description Tenants are not shown a shared one's. */
                        endpoint: string | null;
                        /**
                         * Format: date-time
                         * @description When its first revision was stored.
                         */
                        created_at: string;
                        /**
                         * Format: date-time
                         * @description When this revision was stored.
                         */
                        revised_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        /** @description With `extends` resolved. */
                        manifest: {
                            [key: string]: unknown;
                        };
                        warnings: components["schemas"]["Problem"][];
                        /** @description Approved grants that now reach more, or less. */
                        changes: {
                            /** Format: uuid */
                            tenant: string;
                            script: string;
                            /** Format: uuid */
                            grant_id: string;
                            capability: string;
                            /** @description The first 100. */
                            added: components["schemas"]["Reached"][];
                            added_count: number;
                            /** @description The first 100. */
                            removed: components["schemas"]["Reached"][];
                            removed_count: number;
                        }[];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteManifest: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone, with its revisions. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listManifests: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ManifestSummary"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getManifestTypes: {
        parameters: {
            query?: {
                /** @description The latest by default. */
                revision?: number;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A `.d.ts` file. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getManifestDocs: {
        parameters: {
            query?: {
                /** @description The latest by default. */
                revision?: number;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Markdown. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/markdown": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listManifestRevisions: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            revision: number;
                            created_by: string;
                            /** Format: date-time */
                            created_at: string;
                        }[];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putManifestEndpoint: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "url": "https://shop.example.com/scriptyard"
                 *     }
                 */
                "application/json": {
                    url: string | null;
                };
            };
        };
        responses: {
            /** @description The next run uses it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        name: string;
                        revision: number;
                        /** @description The operator's: every tenant can use it, and none can change it. */
                        shared: boolean;
                        /** @description Tenants are not shown a shared one's. */
                        endpoint: string | null;
                        /**
                         * Format: date-time
                         * @description When its first revision was stored.
                         */
                        created_at: string;
                        /**
                         * Format: date-time
                         * @description When this revision was stored.
                         */
                        revised_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        url: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listGrants: {
        parameters: {
            query?: {
                script?: string;
                status?: "pending" | "approved" | "denied" | "revoked" | "expired" | "withdrawn";
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Grant"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getGrant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The grant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Grant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    approveGrant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Reviewed with finance",
                 *       "expires_at": "2100-01-01T00:00:00Z"
                 *     }
                 */
                "application/json": {
                    /** @description Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its note. */
                    note?: string;
                    /** @description The version that you have read. If a later one has asked for the grant since, the answer is 409. */
                    version?: number;
                    /** @description A person must then approve each call of a binding that needs this grant. It stays on until it is set to false. */
                    each_call?: boolean;
                    expires_at?: string | null;
                    /** @description It holds for this version only. `true` means the latest that asked. */
                    pin_version?: (number | boolean) | null;
                };
            };
        };
        responses: {
            /** @description The next run holds it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Grant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    denyGrant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Too broad"
                 *     }
                 */
                "application/json": {
                    /** @description Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its note. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description The grant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Grant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    revokeGrant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "No longer needed"
                 *     }
                 */
                "application/json": {
                    /** @description Kept with the grant, and in the audit log. An approved grant that is approved again without one keeps its note. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description No run that starts from now on holds it, in any process. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Grant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listApprovals: {
        parameters: {
            query?: {
                status?: "pending" | "approved" | "denied" | "expired" | "withdrawn";
                script?: string;
                execution_id?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Approval"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getApproval: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The approval. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Approval"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    approveCall: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Checked with the customer"
                 *     }
                 */
                "application/json": {
                    /** @description For the audit log. A denial's note is also in the script's error. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description The run goes on. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Approval"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    denyCall: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "Already refunded"
                 *     }
                 */
                "application/json": {
                    /** @description For the audit log. A denial's note is also in the script's error. */
                    note?: string;
                };
            };
        };
        responses: {
            /** @description The call throws a `CapabilityDeniedError` in the script. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Approval"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    fireHook: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                app: string;
                hook: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "args": [
                 *         {
                 *           "total": 120
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Each handler is called with these. */
                    args?: unknown[];
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Answers by binding, given in advance so that no call goes out. Gates still apply. */
                    bindings?: {
                        [key: string]: unknown;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                    /**
                     * @description For a hook that has phases.
                     * @enum {string}
                     */
                    phase?: "pre" | "post" | "done" | "error";
                };
            };
        };
        responses: {
            /** @description A row for each handler, by priority and then by script. A script that could not run has one. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HandlerResults"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    emitAppEvent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                app: string;
                event: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "args": [
                 *         {
                 *           "order": "A-17"
                 *         }
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Each handler is called with these. */
                    args?: unknown[];
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Answers by binding, given in advance so that no call goes out. Gates still apply. */
                    bindings?: {
                        [key: string]: unknown;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                };
            };
        };
        responses: {
            /** @description A row for each handler, by priority and then by script. A script that could not run has one. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HandlerResults"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    renderSlot: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                app: string;
                slot: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "data": {
                 *         "cart": {
                 *           "total": 120
                 *         }
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description What the fragments' binding paths lead into. */
                    data?: unknown;
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Answers by binding, given in advance so that no call goes out. Gates still apply. */
                    bindings?: {
                        [key: string]: unknown;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                };
            };
        };
        responses: {
            /** @description By priority and then by script. A slot that is not `multiple` has only the first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        fragments: components["schemas"]["Fragment"][];
                        /** @description Left out for want of the slot's capability. */
                        denied: {
                            script: string;
                            id: string;
                            message: string;
                        }[];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    runFragment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                id: string;
                lifecycle: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "bindings": {
                 *         "total": 75
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description An `update` handler gets them as they are sent. */
                    bindings?: unknown;
                    /** @description The lowest of these and the manifests' applies. */
                    limits?: components["schemas"]["RunLimits"];
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                    /** @description Passed on to the binding endpoint. The script can neither see nor change it. */
                    context?: unknown;
                    /** @description With false, neither the input nor a record for replay is kept. */
                    record?: boolean;
                };
            };
        };
        responses: {
            /** @description The commands that they issued, made inert. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FragmentOps"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getQueue: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The queue. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Queue"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putQueue: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "max_attempts": 3
                 *     }
                 */
                "application/json": {
                    /** @description The script that is run on each message, with its body as the input. Its default is null. */
                    consumer?: string | null;
                    /** @description The consumer's runs at once. Its default is 10. */
                    concurrency?: number | null;
                    /** @description After this many, a message is a dead letter. Its default is 5. */
                    max_attempts?: number | null;
                    /** @description The wait after a first failure. It doubles with each, up to an hour. Its default is 1000. */
                    backoff_ms?: number | null;
                    /** @description A pulled message comes back unless it is acknowledged within this time. Its default is 30. */
                    visibility_seconds?: number | null;
                };
            };
        };
        responses: {
            /** @description The queue. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Queue"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteQueue: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. Runs that its consumer has begun go on. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listQueues: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Queue"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    pushMessage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "body": {
                 *         "order": "A-17"
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description Any JSON. */
                    body: unknown;
                    /** @default 0 */
                    delay_seconds?: number;
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                };
            };
        };
        responses: {
            /** @description It is stored. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    pullMessage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description In place of the queue's own. */
                    visibility_seconds?: number;
                    /**
                     * @description How long to wait for one.
                     * @default 0
                     */
                    wait_seconds?: number;
                };
            };
        };
        responses: {
            /** @description The message, or null where none is due. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        message: components["schemas"]["PulledMessage"] | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    ackMessage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "019b76da-a800-7000-8c1f-5e2d9a4b7c30"
                 *     }
                 */
                "application/json": {
                    /** Format: uuid */
                    id: string;
                };
            };
        };
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    nackMessage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "019b76da-a800-7000-8c1f-5e2d9a4b7c30",
                 *       "delay_seconds": 30
                 *     }
                 */
                "application/json": {
                    /** Format: uuid */
                    id: string;
                    /** @description In place of the queue's backoff. */
                    delay_seconds?: number;
                };
            };
        };
        responses: {
            /** @description It waits again or, after its last attempt, is a dead letter. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    redriveMessages: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /** @example {} */
                "application/json": {
                    /** @description By default, all. */
                    ids?: string[];
                };
            };
        };
        responses: {
            /** @description How many are waiting again. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        count: number;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listMessages: {
        parameters: {
            query?: {
                status?: "waiting" | "pulled" | "running" | "dead";
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Message"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getMessage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The message. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Message"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteMessage: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. A run that has begun on it goes on. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    subscribeToEvents: {
        parameters: {
            query?: never;
            header?: {
                /** @description Resume after this event. With 0, start from the oldest that is kept. */
                "Last-Event-ID"?: string;
            };
            path: {
                topic: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The events from now on, in order. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/event-stream": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    publishEvent: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                topic: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "data": {
                 *         "order": "A-17"
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description Any JSON. */
                    data?: unknown;
                    /** @description Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by. */
                    metadata?: {
                        [key: string]: string;
                    };
                };
            };
        };
        responses: {
            /** @description It is stored, and its runs are queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PublishedEvent"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteTopic: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                topic: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They are gone. Subscribers and grants stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listTopics: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Topic"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The schedule. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putSchedule: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "script": "report",
                 *       "cron": "0 9 * * mon-fri",
                 *       "timezone": "Europe/Berlin"
                 *     }
                 */
                "application/json": {
                    /** @description Required on creation. */
                    script?: string;
                    /** @description Five fields, or six with the seconds first. Required on creation. */
                    cron?: string;
                    /** @description An IANA name. Its default is "UTC". */
                    timezone?: string | null;
                    /** @description Any JSON. It replaces the stored input whole. Its default is null. */
                    input?: unknown | null;
                    /** @description The export to call. Its default is "default". */
                    export?: string | null;
                    /** @description After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all. Its default is null. */
                    retry?: {
                        /** @description In all, the first included. Required on creation. */
                        attempts?: number;
                        /** @description The wait between two. Its default is 1000. */
                        backoff_ms?: number | null;
                    } | null;
                    /** @description Gets each finished execution, signed. Its default is null. */
                    callback_url?: string | null;
                    /** @description With `skip`, a tick starts no run while the last one has not ended. Its default is "allow". */
                    overlap?: ("allow" | "skip") | null;
                    /** @description Its default is false. */
                    paused?: boolean | null;
                };
            };
        };
        responses: {
            /** @description The schedule. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Schedule"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteSchedule: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It starts no more runs. Those that it has started go on. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listSchedules: {
        parameters: {
            query?: {
                script?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Schedule"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    runSchedule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is queued. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        execution_id: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getAlert: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The alert. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alert"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putAlert: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "url": "https://api.example.com/alerts",
                 *       "on": [
                 *         "execution.failed",
                 *         "message.dead"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uri
                     * @description Required on creation.
                     */
                    url?: string;
                    /** @description Required on creation. */
                    on?: ("execution.failed" | "execution.recovered" | "schedule.skipped" | "message.dead" | "callback.abandoned" | "canary.withdrawn" | "grant.requested" | "grant.expiring" | "approval.requested" | "connection.broken")[];
                    /** @description Only these, or with null all. Its default is null. */
                    scripts?: string[] | null;
                    /** @description `{type, timestamp, data}`, or Slack's `{text}`. Its default is "json". */
                    format?: ("json" | "slack") | null;
                    /** @description After a message, more of the same kind are counted for so long, and then told of as one. Its default is 300. */
                    quiet_seconds?: number | null;
                };
            };
        };
        responses: {
            /** @description The alert. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Alert"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteAlert: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description What it had yet to deliver is dropped. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listAlerts: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Alert"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    testAlert: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is on its way. The alert's `last_attempt` will say how it fared. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listAudit: {
        parameters: {
            query?: {
                /** @description An action, or the start of some: `grant`, `grant.` or `grant.re*`. */
                action?: string;
                /** @description A subject's id. */
                subject?: string;
                script?: string;
                /** @description Whole, or in the short form that the console and the command line show. */
                execution_id?: string;
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["AuditEntry"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    exportAudit: {
        parameters: {
            query?: {
                /** @description An action, or the start of some: `grant`, `grant.` or `grant.re*`. */
                action?: string;
                /** @description A subject's id. */
                subject?: string;
                script?: string;
                /** @description Whole, or in the short form that the console and the command line show. */
                execution_id?: string;
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description One entry a line, oldest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-ndjson": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    verifyAudit: {
        parameters: {
            query?: {
                /** @description The `head` of an earlier answer, which the chain must still reach. */
                head?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether any entry was altered or removed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["AuditVerdict"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listUsage: {
        parameters: {
            query?: {
                script?: string;
                /** @description In UTC. */
                interval?: "day" | "hour";
                /** @description With `none`, all scripts are summed together. */
                group?: "script" | "none";
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Usage"][];
                        next_cursor: string | null;
                        storage: components["schemas"]["Storage"];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    exportUsage: {
        parameters: {
            query?: {
                script?: string;
                /** @description In UTC. */
                interval?: "day" | "hour";
                /** @description With `none`, all scripts are summed together. */
                group?: "script" | "none";
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A header line, and the rows of `GET /usage` without percentiles. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listTenantUsage: {
        parameters: {
            query?: {
                script?: string;
                /** @description In UTC. */
                interval?: "day" | "hour";
                /** @description With `none`, all scripts are summed together. */
                group?: "script" | "none";
                /** @description From this time, or this day in UTC. */
                since?: string;
                /** @description Before this time, or this day in UTC. */
                until?: string;
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Usage"][];
                        next_cursor: string | null;
                        storage: components["schemas"]["Storage"];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    createErasure: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "metadata": {
                 *         "user": "u1"
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @description What has all of these is removed. */
                    metadata: {
                        [key: string]: string;
                    };
                };
            };
        };
        responses: {
            /** @description How many were removed. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Erasure"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getCaller: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The operator has no tenant of its own. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Caller"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getSettings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tenant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    updateSettings: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "record": true
                 *     }
                 */
                "application/json": {
                    /** @description With false, no execution of this tenant can be replayed. */
                    record?: boolean;
                    /** @description With true, nobody may approve what they have asked for themselves. */
                    two_person?: boolean;
                };
            };
        };
        responses: {
            /** @description The tenant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getSigningSecret: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The present secret. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description For a Standard Webhooks library. */
                        secret: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    rotateSigningSecret: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Both secrets sign for 24 hours. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description For a Standard Webhooks library. */
                        secret: string;
                        /** Format: date-time */
                        previous_expires_at: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listKeys: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Key"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    createKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "checkout backend",
                 *       "role": "runner"
                 *     }
                 */
                "application/json": {
                    name: string;
                    /** @enum {string} */
                    role: "runner" | "viewer" | "developer" | "admin";
                };
            };
        };
        responses: {
            /** @description Only its hash is stored. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewKey"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The key, without its text. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Key"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteKey: {
        parameters: {
            query?: {
                /** @description Needed for the tenant's last admin key. */
                force?: "true" | "false";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No process accepts it any more. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listTenantKeys: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Key"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    createTenantKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "name": "recovery",
                 *       "role": "admin"
                 *     }
                 */
                "application/json": {
                    /** @default made by the operator */
                    name?: string;
                    /**
                     * @default admin
                     * @enum {string}
                     */
                    role?: "runner" | "viewer" | "developer" | "admin";
                };
            };
        };
        responses: {
            /** @description Only its hash is stored. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NewKey"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteTenantKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                key: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No process accepts it any more. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    createToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "scripts": [
                 *         "discount"
                 *       ],
                 *       "context": {
                 *         "user": 42
                 *       },
                 *       "ttl_seconds": 600
                 *     }
                 */
                "application/json": {
                    /**
                     * @description No higher than its maker's.
                     * @default runner
                     * @enum {string}
                     */
                    role?: "runner" | "viewer" | "developer" | "admin";
                    /** @description It reaches only these, runs no inline code, and gets no `error.frame`. */
                    scripts?: string[];
                    /** @description The person that it stands for, who is named in all that it does. A runner's token sees only that person's executions. */
                    subject?: {
                        id: string;
                        name?: string;
                        email?: string;
                    };
                    /** @description It may subscribe only to these, and publishes to none. */
                    topics?: string[];
                    /** @description The manifest whose bindings its inline code gets. For admins only, and audited. */
                    app?: string;
                    /** @description With `app`: all that its inline code holds. */
                    capabilities?: string[];
                    /** @description The `context` of all its executions. Its holder cannot read it. A runner's token sees only executions with the same context as its own, or with none if it has none. */
                    context?: unknown;
                    /**
                     * @description For the embedded console: it reaches only scripts, their schedules, executions, grants, approvals, installs and connections, and the types that its editor needs. A runner's can only open an execution.
                     * @default false
                     */
                    embed?: boolean;
                    /** @default 3600 */
                    ttl_seconds?: number;
                };
            };
        };
        responses: {
            /** @description A JWT. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        token: string;
                        /** Format: date-time */
                        expires_at: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getIssuer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The issuer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Issuer"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    putIssuer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "issuer": "https://login.example.com",
                 *       "audience": "scriptyard",
                 *       "tenant_claim": "org",
                 *       "role_claim": "groups",
                 *       "roles": {
                 *         "engineering": "developer",
                 *         "support": "viewer"
                 *       }
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uri
                     * @description Exactly as in `iss`. Its keys come from discovery, and may rotate. Required on creation.
                     */
                    issuer?: string;
                    /** @description What a bearer token's `aud` must hold. Required on creation. */
                    audience?: string;
                    /** @description The id or name of the tenant that its people belong to. Give this or `tenant_claim`. Its default is null. */
                    tenant?: string | null;
                    /** @description The claim that holds the tenant's id or name. Its default is null. */
                    tenant_claim?: string | null;
                    /** @description The claim that holds a person's groups, as text or a list. It may be a path, such as `realm_access.roles`. Required on creation. */
                    role_claim?: string;
                    /** @description From that claim's values to roles. The highest match wins, and with no match the answer is 403. Required on creation. */
                    roles?: {
                        [key: string]: "runner" | "viewer" | "developer" | "admin";
                    };
                    /** @description With this, the console offers to sign in. Its default is null. */
                    client_id?: string | null;
                    /** @description It is never read back. A public client has none. Its default is null. */
                    client_secret?: string | null;
                    /** @description What a sign-in asks for. Its default is ["openid","profile","email"]. */
                    scopes?: string[] | null;
                };
            };
        };
        responses: {
            /** @description The issuer. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Issuer"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteIssuer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Its JWTs and its people's sessions no longer work. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    listIssuers: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Issuer"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listSignIns: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description By name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            name: string;
                        }[];
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    startSignIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "issuer": "company"
                 *     }
                 */
                "application/json": {
                    issuer: string;
                };
            };
        };
        responses: {
            /** @description Keep `flow`, and send the person to `url`. They come back to `/console`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        url: string;
                        flow: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    finishSignIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "flow": "v1.example",
                 *       "query": "code=example&state=example"
                 *     }
                 */
                "application/json": {
                    flow: string;
                    /** @description The query that the provider sent the person back with. */
                    query: string;
                };
            };
        };
        responses: {
            /** @description A token for the person, which lasts as long as the provider's ID token. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        token: string;
                        /** Format: date-time */
                        expires_at: string;
                        /** @description Ends the session at the provider too. */
                        sign_out_url: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    listTenants: {
        parameters: {
            query?: {
                limit?: number;
                /** @description The `next_cursor` of the page before. */
                cursor?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Tenant"][];
                        next_cursor: string | null;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    createTenant: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "acme",
                 *       "limits": {
                 *         "requests_per_second": 200
                 *       }
                 *     }
                 */
                "application/json": {
                    name: string;
                    /** @description Ceilings for its runs, and its share of the service. */
                    limits?: {
                        timeout_ms?: number;
                        /** @description Less than 12 counts as 12. */
                        memory_mb?: number;
                        fuel?: number | null;
                        max_stack_depth?: number;
                        host_calls?: number;
                        /** @description Of requests that start work. */
                        requests_per_second?: number | null;
                        /** @description Further executions wait in the queue. */
                        max_concurrency?: number;
                        /** @description Further executions get 429. */
                        max_queued?: number;
                        /** @description Runs that are parked. A further one's `sleep` or `waitFor` throws. */
                        max_waiting?: number;
                        /** @description How long executions are kept. */
                        retention_days?: number;
                        /** @description Of all that it stores. Further writes get 429. A new tenant gets 10240. */
                        max_storage_mb?: number | null;
                        /**
                         * @description With `dedicated`, its scripts run in a process of their own.
                         * @enum {string}
                         */
                        isolation?: "shared" | "dedicated";
                    };
                    /** @description Whether inputs and records for replay are kept. */
                    record?: boolean;
                };
            };
        };
        responses: {
            /** @description The key is shown only here. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** Format: uuid */
                        id: string;
                        name: string;
                        limits: components["schemas"]["TenantLimits"];
                        /** @description Whether inputs and records for replay are kept. */
                        record: boolean;
                        two_person: boolean;
                        /** @description Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted. */
                        suspended: boolean;
                        /** Format: date-time */
                        created_at: string;
                        /** @description Also the header `ETag`. Send it as `If-Match`, to change only what you have read. */
                        etag: string;
                        admin_key: string;
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getTenant: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The tenant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    deleteTenant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            default: components["responses"]["Refusal"];
        };
    };
    updateTenant: {
        parameters: {
            query?: never;
            header?: {
                /** @description The `etag` that the change is based on. If that is no longer the present one, the answer is 412. */
                "If-Match"?: string;
                /** @description With `*`, the answer is 412 if the thing exists already. */
                "If-None-Match"?: string;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "limits": {
                 *         "max_concurrency": 50
                 *       }
                 *     }
                 */
                "application/json": {
                    name?: string;
                    /** @description Ceilings for its runs, and its share of the service. */
                    limits?: {
                        timeout_ms?: number;
                        /** @description Less than 12 counts as 12. */
                        memory_mb?: number;
                        fuel?: number | null;
                        max_stack_depth?: number;
                        host_calls?: number;
                        /** @description Of requests that start work. */
                        requests_per_second?: number | null;
                        /** @description Further executions wait in the queue. */
                        max_concurrency?: number;
                        /** @description Further executions get 429. */
                        max_queued?: number;
                        /** @description Runs that are parked. A further one's `sleep` or `waitFor` throws. */
                        max_waiting?: number;
                        /** @description How long executions are kept. */
                        retention_days?: number;
                        /** @description Of all that it stores. Further writes get 429. A new tenant gets 10240. */
                        max_storage_mb?: number | null;
                        /**
                         * @description With `dedicated`, its scripts run in a process of their own.
                         * @enum {string}
                         */
                        isolation?: "shared" | "dedicated";
                    };
                    /** @description Whether inputs and records for replay are kept. */
                    record?: boolean;
                    /** @description Requests that start work get 403. Ticks are skipped, and messages and parked runs wait. Nothing is deleted. */
                    suspended?: boolean;
                };
            };
        };
        responses: {
            /** @description The tenant. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tenant"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getHealth: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        status: "ok";
                    };
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getReadiness: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Send it traffic. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readiness"];
                };
            };
            /** @description A check failed, or the process is shutting down. */
            503: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Readiness"];
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getMetrics: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description In the text format. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/plain": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
    getOpenapi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description OpenAPI 3.1. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/yaml": string;
                };
            };
            default: components["responses"]["Refusal"];
        };
    };
}

import type { FastifyRequest } from 'fastify';
import { cookieNameFor, credentialsOf } from '../access/guard.js';
import { sessionSchema, signInBody, type Session, type SignIn, type User } from '../api/session.js';
import { Refusal } from '../refusal.js';
import type { App, Context } from './context.js';

const SIGN_INS_PER_MINUTE = 10;
/** The longest that browsers allow. The service decides when a session really ends. */
const COOKIE_SECONDS = 400 * 86_400;

export function sessionRoutes(app: App, context: Context): void {
  const { access, config, rules } = context;
  const tags = ['Session'];
  const sessionOf = (user: User | null): Session => ({
    user,
    signIn: access.signInBy,
    timeZone: config.timeZone,
    profile: rules.profile.name,
    demo: context.demo !== undefined,
  });

  app.get(
    '/api/session',
    {
      config: { needs: 'nothing', rateLimit: false },
      schema: { tags, summary: 'Who the caller is', response: { 200: sessionSchema } },
    },
    (request) => sessionOf(access.identify(credentialsOf(request))),
  );

  // By name as well as address, so that one person's mistakes cannot lock out the room.
  const keyGenerator = ({ ip, body }: FastifyRequest): string =>
    `${ip} ${(body as SignIn).name.toLowerCase()}`;
  app.post(
    '/api/session',
    {
      config: { needs: 'nothing', rateLimit: { max: SIGN_INS_PER_MINUTE, hook: 'preHandler', keyGenerator } },
      schema: { tags, summary: 'Sign in', body: signInBody, response: { 200: sessionSchema } },
    },
    async (request, reply) => {
      const cookie = await access.signIn(request.body.name, request.body.password);
      if (cookie === null) {
        // Not the name: people type passwords into it.
        request.log.warn({ address: request.ip }, 'sign-in refused');
        throw new Refusal(401, 'wrong name or password');
      }
      const secure = request.protocol === 'https' || request.headers.origin?.startsWith('https:');
      const options = {
        httpOnly: true,
        sameSite: 'strict',
        secure,
        path: '/',
        maxAge: COOKIE_SECONDS,
      } as const;
      reply.setCookie(cookieNameFor(request), cookie, options);
      const session = sessionOf(access.identify({ cookie }));
      request.log.info({ address: request.ip, ...session.user }, 'signed in');
      return session;
    },
  );

  app.delete(
    '/api/session',
    { config: { needs: 'nothing' }, schema: { tags, summary: 'Sign out' } },
    (request, reply) => {
      const { cookie } = credentialsOf(request);
      if (cookie) access.signOut(cookie);
      return reply.clearCookie(cookieNameFor(request), { path: '/' }).code(204).send();
    },
  );
}

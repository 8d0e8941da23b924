FROM node:24-slim AS build
WORKDIR /build
COPY . .
RUN npm run -s build:package
# Only what the server runs on, at the versions in the lockfile. TypeScript would stay as an optional peer.
RUN npm ci --omit=dev --ignore-scripts && rm -rf node_modules/typescript node_modules/@typescript

FROM node:24-slim
WORKDIR /app
COPY --from=build /build/package.json ./
COPY --from=build /build/node_modules node_modules
COPY --from=build /build/dist dist
COPY --from=build /build/shared/packs shared/packs
RUN mkdir /data && chown node /data
USER node
ENV NODE_ENV=production HOLDLINE_DATA=/data
VOLUME /data
EXPOSE 2567
HEALTHCHECK --interval=15s --timeout=5s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.HOLDLINE_PORT ?? process.env.PORT ?? 2567}/healthz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["node", "dist/node/server/cli/main.js"]

FROM node:22-slim

# The tarball that `npm pack` makes. A git URL works too, if git is installed.
COPY features-a-la-carte-*.tgz /tmp/
RUN npm install --global /tmp/features-a-la-carte-*.tgz && rm /tmp/*.tgz

COPY run.sh /run.sh
RUN chmod +x /run.sh

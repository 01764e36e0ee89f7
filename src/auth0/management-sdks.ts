import { ENDPOINTS, type Endpoint } from './endpoints.js';

export interface ManagementMethod {
  /** Members from the client to the method. */
  readonly paths: readonly string[];
  readonly endpoint: Endpoint;
  /** The argument that is sent as the request's body. */
  readonly body?: number;
  /** The fields that it writes, where the caller has no say in them. */
  readonly fields?: readonly string[];
  /** The argument that is sent as `link_with`. */
  readonly linkWith?: number;
  /** For a method that ends in a Node-style callback, and so can wait: the parameters before it. */
  readonly beforeCallback?: readonly string[];
}

export interface ManagementSdk {
  /** The signature of the function that takes the token. */
  readonly create: RegExp;
  /** The key of the token in its first argument; absent when the argument is the token. */
  readonly tokenKey?: string;
  readonly methods: readonly ManagementMethod[];
  /** For a function that is itself a call, and makes no client. */
  readonly endpoint?: Endpoint;
  /** Whether, given no token, it gets one machine to machine. */
  readonly getsOwnToken?: boolean;
  /** Whether it throws when it is made without a token. */
  readonly needsToken?: boolean;
}

const { getUser, getEnrollments, updateUser, deleteMultifactor, linkIdentity, unlinkIdentity } =
  ENDPOINTS;
const METADATA = ['user_metadata'];

export const MANAGEMENT_SDKS: readonly ManagementSdk[] = [
  {
    create: /^(?:\[[^\]]*auth0[^\]]*\]|auth0|Auth0)\.Management$/,
    needsToken: true,
    tokenKey: 'token',
    methods: [
      { paths: ['getUser'], endpoint: getUser, beforeCallback: ['userId: string'] },
      {
        paths: ['patchUserMetadata'],
        endpoint: updateUser,
        fields: METADATA,
        beforeCallback: ['userId: string', 'metadata'],
      },
      {
        paths: ['patchUserAttributes'],
        endpoint: updateUser,
        body: 1,
        beforeCallback: ['userId: string', 'user'],
      },
      {
        paths: ['linkUser'],
        endpoint: linkIdentity,
        linkWith: 1,
      },
    ],
  },
  // auth0-angular
  { create: /^@auth\.linkAccount$/, endpoint: linkIdentity, methods: [] },
  { create: /^@auth\.unLinkAccount$/, endpoint: unlinkIdentity, methods: [] },
  {
    // react-native-lock hands out the client of react-native-auth0 0.0.1, with `patch` and `link`.
    create: /^\[react-native-auth0\]\(\)\.users$|^\[react-native-lock\]\(\)\.usersAPI$/,
    methods: [
      { paths: ['getUser'], endpoint: getUser },
      { paths: ['patchUser', 'patch'], endpoint: updateUser, fields: METADATA },
      { paths: ['link'], endpoint: linkIdentity, linkWith: 1 },
    ],
  },
  {
    create: /^\[auth0\]\.ManagementClient$/,
    tokenKey: 'token',
    getsOwnToken: true,
    methods: [
      { paths: ['getUser', 'users.get'], endpoint: getUser },
      {
        paths: [
          'getGuardianEnrollments',
          'users.getGuardianEnrollments',
          'users.getEnrollments',
          'users.enrollments.get',
        ],
        endpoint: getEnrollments,
      },
      { paths: ['updateUser', 'users.update'], endpoint: updateUser, body: 1 },
      {
        paths: ['updateUserMetadata', 'users.updateUserMetadata'],
        endpoint: updateUser,
        fields: METADATA,
      },
      {
        paths: ['updateAppMetadata', 'users.updateAppMetadata'],
        endpoint: updateUser,
        fields: ['app_metadata'],
      },
      {
        paths: [
          'deleteUserMultifactor',
          'deleteUserMultifcator',
          'users.deleteMultifactorProvider',
          'users.multifactor.deleteProvider',
        ],
        endpoint: deleteMultifactor,
      },
      {
        paths: ['linkUsers', 'users.link', 'users.identities.link'],
        endpoint: linkIdentity,
        body: 1,
      },
      {
        paths: ['unlinkUsers', 'users.unlink', 'users.identities.delete'],
        endpoint: unlinkIdentity,
      },
      {
        paths: ['createDevicePublicKey', 'deviceCredentials.createPublicKey'],
        endpoint: ENDPOINTS.createDeviceCredential,
      },
      {
        paths: ['deleteDeviceCredential', 'deviceCredentials.delete'],
        endpoint: ENDPOINTS.deleteDeviceCredential,
      },
    ],
  },
];
